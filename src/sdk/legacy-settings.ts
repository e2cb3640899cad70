import { asRecord, type JsonObject } from '../model/json';
import type { IconName } from '../ui/setting-shapes';

export const LEGACY_ICONS = {
  agentAvatar: 'avatarAgent',
  attachmentIcon: 'shareMenu',
  audioIcon: 'fileAudio',
  audioResponseOffIcon: 'ttsOff',
  audioResponseOnIcon: 'ttsOn',
  botButtonIcon: 'launch',
  botIcon: 'avatarBot',
  chatBubbleIcon: 'typingIndicator',
  clearMessageIcon: 'clearHistory',
  closeIcon: 'collapse',
  downloadIcon: 'download',
  errorIcon: 'error',
  expandImageIcon: 'expandImage',
  fileIcon: 'fileGeneric',
  imageIcon: 'fileImage',
  keyboardIcon: 'keyboard',
  logoIcon: 'logo',
  micIcon: 'mic',
  personIcon: 'avatarUser',
  sendIcon: 'send',
  videoIcon: 'fileVideo',
} satisfies Record<string, IconName>;

/** The icon settings of Oracle's earlier releases. They win over `icons`. */
export type LegacySettings = Record<keyof typeof LEGACY_ICONS, string | null>;

/** The settings with each legacy icon moved into `icons`. */
export function modernize(given: JsonObject): JsonObject {
  const settings: JsonObject = {};
  const icons: JsonObject = {};
  for (const [name, value] of Object.entries(given)) {
    if (!Object.hasOwn(LEGACY_ICONS, name)) settings[name] = value;
    else if (value !== undefined) icons[LEGACY_ICONS[name as keyof LegacySettings]] = value;
  }
  return Object.keys(icons).length
    ? { ...settings, icons: { ...asRecord(given.icons), ...icons } }
    : settings;
}
