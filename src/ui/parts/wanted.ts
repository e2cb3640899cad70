import { isMarkup } from '../launcher/launch-glyph';
import type { Widget } from '../widget';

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
