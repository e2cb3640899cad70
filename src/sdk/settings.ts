import { ORACLE_RULES, type OracleSettings } from '../backends/oracle/settings';
import type { BackendSetting } from '../backends/registry';
import { CONVERSATION_RULES, type ConversationSettings } from '../conversation/settings';
import { asRecord, type JsonObject } from '../model/json';
import { object, off, type Rule, type Rules } from '../model/setting-rules';
import { EXTRAS_RULES, type ExtrasSettings } from '../ui/extras/settings';
import { UI_RULES, type UiSettings } from '../ui/settings';
import { CALL_RULES, type CallSettings } from '../voice/call/settings';
import { VOICE_RULES, type VoiceSettings } from '../voice/settings';
import { LEGACY_ICONS, modernize, type LegacySettings } from './legacy-settings';
import type { Warn } from './logger';
import { closestName } from './spelling';

interface SdkSettings {
  /** A built-in back end's options, or a back end of your own. @default Oracle Digital Assistant, at `URI` */
  backend: BackendSetting | undefined;
  /** Logs each event's name to the console. @default false */
  isDebugMode: boolean;
}

export type ResolvedSettings = SdkSettings &
  OracleSettings &
  ConversationSettings &
  UiSettings &
  ExtrasSettings &
  VoiceSettings &
  CallSettings;

/** What the constructor takes. */
export type Settings = Partial<ResolvedSettings & LegacySettings>;

export const RULES: Rules<ResolvedSettings> = {
  backend: object(undefined),
  isDebugMode: off,
  ...ORACLE_RULES,
  ...CONVERSATION_RULES,
  ...UI_RULES,
  ...EXTRAS_RULES,
  ...VOICE_RULES,
  ...CALL_RULES,
};

/** Checks every setting in one place. A wrong one is reported and falls back to its default. */
export function readSettings(given: unknown, warn: Warn): ResolvedSettings {
  const values = modernize(asRecord(given));
  const settings: JsonObject = {};

  for (const [name, rule] of Object.entries<Rule<unknown>>(RULES)) {
    const value = values[name] ?? '';
    const read = value === '' ? rule.fallback : rule.read(value);
    if (value !== '' && read === undefined) {
      warn(`"${name}" must be ${rule.expects}. Using ${JSON.stringify(rule.fallback) ?? 'the default'}.`);
    }
    settings[name] = read ?? rule.fallback;
  }

  for (const name of Object.keys(values)) {
    if (Object.hasOwn(RULES, name)) continue;
    const meant = closestName(name, Object.keys({ ...RULES, ...LEGACY_ICONS }));
    warn(`"${name}" is not a setting, and is ignored. ${meant ? `Did you mean "${meant}"?` : 'Remove it.'}`);
  }

  // Oracle's default would also switch off links and panels in earlier messages.
  if (settings.backend && !values.disablePastActions) settings.disablePastActions = 'postback';
  // These services send their choices as short chips, which would fill the view if stacked.
  if (settings.backend && !values.globalActionsLayout) settings.globalActionsLayout = 'horizontal';
  if (settings.storageType === 'custom' && !settings.conversationHistoryProvider) {
    warn('"storageType" is "custom", which needs "conversationHistoryProvider". Using "localStorage".');
    settings.storageType = 'localStorage';
  }
  if (settings.shadowDom && settings.disableInlineCSS) {
    warn('No style sheet of the page reaches into "shadowDom". Ignoring "disableInlineCSS".');
    settings.disableInlineCSS = false;
  }
  return settings as unknown as ResolvedSettings;
}
