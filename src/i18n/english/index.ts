import type { COMPOSER_TEXTS } from './composer';
import type { CORE_TEXTS } from './core';
import type { EXTRAS_TEXTS } from './extras';
import type { FORMS_TEXTS } from './forms';
import type { FRAME_TEXTS } from './frame';
import type { LAUNCHER_TEXTS } from './launcher';
import type { MESSAGES_TEXTS } from './messages';
import type { OVERLAYS_TEXTS } from './overlays';
import type { RICH_MESSAGES_TEXTS } from './rich-messages';
import type { TRANSCRIPT_TEXTS } from './transcript';
import type { DIALOX_TEXTS } from './dialox';
import type { GOOGLE_ACTIONS_TEXTS } from './google-actions';
import type { AG_UI_TEXTS } from './ag-ui';
import type { VOICE_TEXTS } from './voice';
import type { CALL_TEXTS } from './call';
import type { WATSONX_TEXTS } from './watsonx';

/** Every key of the `i18n` setting. */
export type TextKey = keyof (typeof COMPOSER_TEXTS &
  typeof CORE_TEXTS &
  typeof EXTRAS_TEXTS &
  typeof FORMS_TEXTS &
  typeof FRAME_TEXTS &
  typeof LAUNCHER_TEXTS &
  typeof MESSAGES_TEXTS &
  typeof OVERLAYS_TEXTS &
  typeof RICH_MESSAGES_TEXTS &
  typeof TRANSCRIPT_TEXTS &
  typeof DIALOX_TEXTS &
  typeof GOOGLE_ACTIONS_TEXTS &
  typeof AG_UI_TEXTS &
  typeof VOICE_TEXTS &
  typeof CALL_TEXTS &
  typeof WATSONX_TEXTS);
