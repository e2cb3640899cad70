import type { CallTransfer } from '../../../model/call';
import { asBoolean, asChoice, asNumber, asRecord, asText, type JsonObject } from '../../../model/json';
import type { CallCommand, CallRules, KeyCollection } from '../../call';

const MOST_KEYS = 100;
const LONGEST_GAP = 100_000;

/** Flows write `Yes`, `yes`, `true` and `"true"`. */
export function asFlag(value: unknown): boolean | undefined {
  const word = asChoice(value, ['yes', 'no']);
  return word ? word === 'yes' : asBoolean(value);
}

export function asPositive(value: unknown): number | undefined {
  const number = asNumber(value) ?? 0;
  return number > 0 ? number : undefined;
}

export function set(rules: Partial<CallRules>, isOnce?: boolean): CallCommand {
  return { type: 'rules', rules, isOnce };
}

/** Takes the gateway's names and the phone integration's. */
export function toCollection(given: JsonObject): CallCommand {
  const count = asPositive(given.dtmfCount ?? given.count);
  const most = Math.min(
    count ?? asPositive(given.dtmfMaxCount ?? given.maximum_count) ?? MOST_KEYS,
    MOST_KEYS,
  );
  const gap = asPositive(given.dtmfInterDigitTimeoutCount ?? given.inter_digit_timeout_count);
  const collection: KeyCollection = {
    endKey: asText(given.dtmfTermKey ?? given.termination_key),
    least: Math.min(count ?? asPositive(given.dtmfMinCount ?? given.minimum_count) ?? 1, most),
    most,
    gapTimeout: gap && Math.min(gap, LONGEST_GAP),
    ignoresSpeech: asFlag(given.dtmfIgnoreSpeech ?? given.ignore_speech),
    locksKeys: asFlag(given.dtmfPauseAfterCollection ?? given.stop_after_collection),
  };
  return { type: 'collect', ...collection };
}

export function toTones(digits: unknown): CallCommand {
  const keys = [digits ?? []].flat().map((digit) => {
    const code = asText(asRecord(digit).code ?? digit) ?? '';
    return '0123456789*#ABCD'[asNumber(code) ?? -1] ?? code;
  });
  return { type: 'tones', keys: keys.join('') };
}

export function toAudio(url: unknown, loops?: unknown): CallCommand | undefined {
  const address = asText(url);
  if (!address) return undefined;
  return asFlag(loops) ? { type: 'music', url: address } : { type: 'prompt', audioUrl: address };
}

export function toTransfer(address: unknown, details: JsonObject): CallTransfer {
  // Authors escape the @, which the dialog would take for an entity.
  const target = asText(address)?.replaceAll('\\', '').trim();
  const [, scheme, user = ''] = /^<?(tel:|sips?:)?([+\d ().-]+)(?:[@;>]|$)/i.exec(target ?? '') ?? [];
  const number = user.replace(/[^+\d]/g, '');
  // A short SIP user is an extension, which means nothing outside its exchange.
  const isDialable = /\d/.test(number) && (!/sip/i.test(scheme ?? '') || /^\+|\d{7}/.test(number));
  return { target, phoneNumber: isDialable ? number : undefined, details };
}

/** Models and voices are named as in `es-ES_LauraVoice`. */
function languageOf(name: unknown): string | undefined {
  return /^[a-z]{2,3}-[a-z]{2}(?![a-z])/i.exec(asText(name) ?? '')?.[0].toLowerCase();
}

/** A merge keeps what it does not name; a replacement puts that back to its default. */
function configure(rules: Partial<CallRules>, given: JsonObject): CallCommand {
  const method = asText(given.updateMethod ?? given.update_strategy) ?? '';
  return set(/merge/i.test(method) ? defined(rules) : rules, /once/i.test(method));
}

export function defined<T extends object>(values: T): Partial<T> {
  return Object.fromEntries(Object.entries(values).filter(([, value]) => value !== undefined)) as Partial<T>;
}

/** Only these few values are read, so the credentials that a configuration may hold go nowhere. */
export function toListening(given: JsonObject): CallCommand {
  const [listeningLanguage] = [
    given.config,
    given.broadbandConfig,
    given.narrowband_recognize,
    given.broadband_recognize,
  ]
    .map(asRecord)
    .flatMap(({ model, languageCode }) => languageOf(model ?? languageCode) ?? []);
  const rules = {
    listeningLanguage,
    leastConfidence: asNumber(given.confidenceScoreThreshold),
    interruptsOnlyWhenSure: asFlag(given.bargeInResume),
  };
  return configure(rules, given);
}

export function toSpeaking(given: JsonObject): CallCommand {
  return configure({ speakingLanguage: languageOf(asRecord(given.config ?? given.synthesize).voice) }, given);
}
