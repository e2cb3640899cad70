/** The panel together with the controls that only a setting brings. `wantsOptionalParts` names those settings. */
import { callAction } from '../call/call-action';
import { SuggestionList, SuggestionsHint } from '../composer/suggestion-list';
import { createSuggestions } from '../composer/suggestions';
import { AnswerTools } from '../extras/answer-tools';
import { StarterPrompts } from '../extras/starter-prompts';
import { Handles } from '../frame/handles';
import { listenForHotkeys, shieldTyping } from '../frame/keyboard';
import { LanguageMenu, offeredLanguages } from '../frame/language-menu';
import { useOptionalActions } from '../frame/optional-actions';
import { mountPanel as mountWith } from '../frame/panel';
import { makeLauncherDraggable } from '../frame/placement';
import type { Shell } from '../root/root';
import { MicButton } from '../voice/mic-button';
import { narrationAction } from '../voice/narration-action';
import { VoiceMode } from '../voice/voice-mode';
import type { Widget } from '../widget';

const OPTIONAL_PARTS = {
  AnswerTools,
  Handles,
  LanguageMenu,
  MicButton,
  StarterPrompts,
  SuggestionList,
  SuggestionsHint,
  VoiceMode,
  callAction,
  createSuggestions,
  listenForHotkeys,
  makeLauncherDraggable,
  narrationAction,
  offeredLanguages,
  shieldTyping,
  useOptionalActions,
  css: Object.values(
    import.meta.glob<string>('../../../styles/optional/*.css', {
      query: '?inline',
      import: 'default',
      eager: true,
    }),
  ).join(''),
};

export type OptionalParts = typeof OPTIONAL_PARTS;

export function mountPanel(widget: Widget, shell: Shell): void {
  mountWith(widget, shell, OPTIONAL_PARTS);
}
