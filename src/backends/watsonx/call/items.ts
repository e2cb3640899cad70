import { asArray, asRecord, asText, type JsonObject } from '../../../model/json';
import { stripSsml } from '../../../model/ssml';
import type { CallCommand, CallRules } from '../../call';
import { toChoice } from '../buttons';
import { valueAt } from '../context';
import { runTag, tagsIn, type Scene, type Steps } from './tags';
import { asFlag, set, toAudio, toCollection, toListening, toSpeaking, toTones, toTransfer } from './values';

type Item = (item: JsonObject, scene: Scene) => Steps;

const NUMBER_WORDS = 'one two three four five six seven eight nine ten'.split(' ');
const ACTIVITIES = { speech_to_text_recognition: 'acceptsSpeech', dtmf_collection: 'acceptsKeys' };

/** A text as it is said and as it is read. */
export function toPrompt(value: unknown, fallbackUrl?: unknown): CallCommand & { type: 'prompt' } {
  const speech = asText(value)?.trim();
  const text = stripSsml(speech ?? '');
  return {
    type: 'prompt',
    speech,
    caption: text ? { type: 'text', text } : undefined,
    audioUrl: asText(fallbackUrl),
  };
}

function toMenu(item: JsonObject, { memory }: Scene): CallCommand[] {
  const { prefixText, matchWord, disableSpeech } = memory.options ?? {};
  const title = asText(item.title) ?? '';
  const choices = asArray(item.options ?? item.suggestions)
    .map(toChoice)
    .map(({ label = '', postback }, index) => ({
      label,
      word: asText(asArray(matchWord)[index]) ?? NUMBER_WORDS[index],
      answer: { type: 'postback' as const, text: label, postback },
    }));
  const spoken = choices.map(
    ({ label }, index) => `${(asText(prefixText) ?? '%s:').replaceAll('%s', `${index + 1}`)} ${label}.`,
  );
  const actions = choices.map(({ label, answer }, index) => ({ ...answer, label: `${index + 1}. ${label}` }));
  return [
    { type: 'menu', choices, isKeysOnly: asFlag(disableSpeech) },
    {
      type: 'prompt',
      speech: [title, ...spoken].join(' '),
      caption: { type: 'text', text: stripSsml(title), actions },
    },
  ];
}

/** A response type that carries `command_info`. Two of its commands switch `bargeIn`. */
function commanded(commands: Record<string, (given: JsonObject) => Steps>, bargeIn?: keyof CallRules): Item {
  return ({ command_info: info }) => {
    const type = asText(asRecord(info).type) ?? '';
    if (bargeIn && type.endsWith('_barge_in')) return set({ [bargeIn]: type.startsWith('enable') });
    return Object.hasOwn(commands, type) ? commands[type]?.(asRecord(asRecord(info).parameters)) : undefined;
  };
}

const switchActivities: Item = (item) =>
  Object.entries(ACTIVITIES)
    .filter(([name]) => asArray(item.activities).some((activity) => asRecord(activity).type === name))
    .map(([, rule]) => set({ [rule]: item.response_type === 'start_activities' }));

/** The response types that mean something of their own on a call. */
export const ITEMS: Record<string, Item> = {
  option: toMenu,
  suggestion: toMenu,
  audio: (item) => toAudio(item.source, valueAt(item, 'channel_options', 'voice_telephony', 'loop')),
  dtmf: commanded({ collect: toCollection, send: ({ digits }) => toTones(digits) }, 'keysInterrupt'),
  speech_to_text: commanded({ configure: toListening }),
  text_to_speech: commanded({ configure: toSpeaking }, 'speechInterrupts'),
  start_activities: switchActivities,
  stop_activities: switchActivities,
  end_session: () => ({ type: 'hangUp' }),
  channel_transfer: (item) => [toPrompt(item.message_to_user), { type: 'hangUp' }],
  connect_to_agent({ transfer_info: info, agent_available: said }, { variables }) {
    const { uri, ...details } = asRecord(valueAt(info, 'target', 'service_desk', 'sip'));
    return [
      toPrompt(asRecord(said).message ?? said),
      { type: 'transfer', transfer: toTransfer(uri ?? variables.vgwTransferTarget, details) },
    ];
  },
  user_defined: (item, scene) => tagsIn(asRecord(item.user_defined)).flatMap((tag) => runTag(tag, scene)),
  // Telephones have no pauses but those in SSML.
  pause: () => undefined,
};
