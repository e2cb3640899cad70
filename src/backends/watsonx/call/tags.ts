import { asArray, asRecord, asText, type JsonObject } from '../../../model/json';
import type { CallCommand, CallRules } from '../../call';
import { defined, set, toAudio, toCollection, toListening, toSpeaking, toTones, toTransfer } from './values';

/** What a tag may need besides its parameters. */
export interface Scene {
  variables: JsonObject;
  /** The parameters of the tags that shape later turns. It lasts for the call. */
  memory: { options?: JsonObject; sms?: JsonObject };
  /** Says these texts or, without any, what the reply itself says. */
  say(texts: unknown[], fallbackUrl: unknown): CallCommand[];
  warn(text: string): void;
}

export type Steps = CallCommand | CallCommand[] | undefined;
type Tag = (parameters: JsonObject, scene: Scene) => Steps;

/** The rule that each pair of tags turns on and off, by what follows `Enable`, `Pause` and their opposites. */
const SWITCHES: Record<string, keyof CallRules> = {
  stt: 'acceptsSpeech',
  dtmf: 'acceptsKeys',
  sttduringplayback: 'listensWhilePlaying',
  speechbargein: 'speechInterrupts',
  dtmfbargein: 'keysInterrupt',
};

const SERVER_SIDE = /sipinfo|ttscache|wvaconfig|transcriptionreport|cdrdata|tenanttype/;

const setOptions: Tag = (parameters, { memory }) => void (memory.options = parameters);

/** By the name after `vgwAct`, in lower case, as flows differ in their capitals. */
const TAGS: Record<string, Tag> = {
  playtext: ({ text, errAudioURL }, { say }) => say([text ?? []].flat(), errAudioURL),
  playurl: ({ url, playURLInLoop }) => toAudio(url, playURLInLoop),
  hangup: () => ({ type: 'hangUp' }),
  forcenoinputturn: () => ({ type: 'continue' }),
  collectdtmf: toCollection,
  senddtmf: ({ dtmfDigits }) => toTones(dtmfDigits),
  setsttconfig: toListening,
  setttsconfig: toSpeaking,
  setoptionsconfig: setOptions,
  setdisambiguationconfig: setOptions,
  transfer: ({ transferTarget, ...details }, { variables }) => ({
    type: 'transfer',
    transfer: toTransfer(transferTarget ?? variables.vgwTransferTarget, {
      ...defined({
        transferHeader: variables.vgwTransferHeader,
        transferHeaderVal: variables.vgwTransferHeaderVal,
        uuiData: variables.vgwUUIData,
      }),
      ...details,
    }),
  }),
  sendsms(parameters, { memory }) {
    memory.sms = parameters;
    const sms = {
      text: asText(parameters.message),
      mediaUrls: [parameters.mediaURL].flat().flatMap((url) => asText(url) ?? []),
      to: asText(parameters.userPhoneNumber),
      from: asText(parameters.tenantPhoneNumber),
    };
    return { type: 'sms', sms };
  },
  setconversationconfig: (_, { warn }) =>
    void warn('The flow asked to switch to another assistant. A call keeps to the one in "backend".'),
};

export function nameOf(tag: JsonObject): string {
  return (asText(tag.command) ?? '').trim().toLowerCase().replace('vgwact', '');
}

/** The tags in an output, a context or a `user_defined` item. */
export function tagsIn({ vgwAction, vgwActionSequence }: JsonObject): JsonObject[] {
  return [vgwAction, ...asArray(vgwActionSequence)].map(asRecord).filter(nameOf);
}

export function runTag(tag: JsonObject, scene: Scene): CallCommand[] {
  const name = nameOf(tag);
  const [, verb, subject = ''] = /^(enable|unpause|disable|pause)(.*)/.exec(name) ?? [];
  if (Object.hasOwn(SWITCHES, subject))
    return [set({ [SWITCHES[subject] as string]: verb === 'enable' || verb === 'unpause' })];
  if (Object.hasOwn(TAGS, name)) return [TAGS[name]?.(asRecord(tag.parameters), scene) ?? []].flat();
  if (!SERVER_SIDE.test(name))
    scene.warn(`The action tag "${String(tag.command)}" is unknown, and is skipped.`);
  return [];
}
