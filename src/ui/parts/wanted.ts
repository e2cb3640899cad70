import { asRecord } from '../../model/json';
import { isMarkup } from '../launcher/launch-glyph';
import type { Widget } from '../widget';
import { hasBrowserSanitizer } from './purifier-loader';

type Settings = Widget['settings'];

/** Whether any of the settings is switched on, or has something in it. */
function isAnySet(settings: Settings, names: (keyof Settings)[]): boolean {
  return names.some((name) => settings[name] === true || Object.keys(settings[name] ?? {}).length > 0);
}

/** The controls that these bring come in a file of their own, at the same time as the panel. */
export function wantsOptionalParts(settings: Settings): boolean {
  return isAnySet(settings, [
    'enableAutocomplete',
    'enableBotAudioResponse',
    'enableCall',
    'enableCopy',
    'enableDownloadTranscript',
    'enableDraggableButton',
    'enableDraggableWidget',
    'enableExpand',
    'enableFeedback',
    'enableResizableWidget',
    'enableRestart',
    'enableSpeech',
    'headerActions',
    'hotkeys',
    'multiLangChat',
    'shadowDom',
    'starterPrompts',
  ]);
}

/**
 * Whether the purifier will be needed: to clean any markup at all, or for an icon that is known to be SVG.
 * In an effect, it is asked again when a method changes an icon.
 */
export function wantsPurifier({ settings, look, conversation: { people, transcript } }: Widget): boolean {
  const { icons, headerActions, shareMenuItems } = settings;
  const agents = [people.agent.value, ...new Set(transcript.entries.peek().map(({ agent }) => agent))];
  const holders = [icons, look.value.webViewConfig, ...headerActions, ...shareMenuItems, ...agents];
  const values = [people.userAvatar.value, ...holders.flatMap((holder) => Object.values(asRecord(holder)))];
  return !hasBrowserSanitizer() || values.some((value) => typeof value === 'string' && isMarkup(value));
}

/** These take effect while the chat is closed, and their code comes with the panel. */
export function wantsPanelAtOnce(settings: Settings): boolean {
  return (
    isMarkup(String(settings.icons.launch)) ||
    isAnySet(settings, [
      'customHeaderElementId',
      'embedBottomScrollId',
      'embedBottomStickyId',
      'embedTopScrollId',
      'embedTopStickyId',
      'enableDraggableButton',
      'hotkeys',
    ])
  );
}
