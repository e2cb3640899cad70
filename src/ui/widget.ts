import type { Signal } from '@preact/signals-core';
import type { Conversation } from '../conversation/conversation';
import type { ConversationSettings } from '../conversation/settings';
import type { Texts } from '../i18n/texts';
import type { Emit } from '../model/events';
import type { Call } from '../voice/call/call';
import type { CallSettings } from '../voice/call/settings';
import type { VoiceSettings } from '../voice/settings';
import type { Voice } from '../voice/voice';
import type { ExtrasSettings } from './extras/settings';
import type { UiSettings } from './settings';

/** The part of the appearance that methods can change. It starts from the settings. */
export interface Look extends Pick<
  UiSettings,
  'colors' | 'font' | 'fontFamily' | 'fontSize' | 'width' | 'height' | 'messagePadding' | 'webViewConfig'
> {
  typingIconWidth?: string;
  typingIconHeight?: string;
  inputPlaceholder?: string;
}

/** All that an interface is given. */
export interface Widget {
  readonly settings: UiSettings & ExtrasSettings & ConversationSettings & VoiceSettings & CallSettings;
  readonly conversation: Conversation;
  readonly voice: Voice;
  /** The call in progress. */
  readonly call: Signal<Call | undefined>;
  readonly look: Signal<Look>;
  readonly texts: Texts;
  readonly emit: Emit;
  /** Tells the developer, once. */
  warn(text: string): void;
}

/** Puts an interface on the page, and gives the function that removes every trace of it. */
export type MountInterface = (widget: Widget) => () => void;

export type ClassNames = (...names: (string | false | null | undefined)[]) => string;

/** `cx('message', isWide && 'wide')` gives `oda-chat-message oda-chat-wide`. It serves for ids too. */
export function prefixer(prefix: string): ClassNames {
  return (...names) =>
    names
      .filter(Boolean)
      .join(' ')
      .replace(/\S+/g, (name) => `${prefix}-${name}`);
}
