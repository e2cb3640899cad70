import { asArray, asBoolean, asRecord, asText, type JsonObject } from '../../../model/json';
import type { CallCommand } from '../../call';
import { valueAt } from '../context';
import { isForChannel, itemsOf } from '../reply';
import { toPayload, type Wording } from '../translate';
import { ITEMS, toPrompt } from './items';
import { nameOf, runTag, tagsIn, type Scene } from './tags';
import { asPositive } from './values';
import { toRules, toTags } from './variables';

/** Outside a sequence, these follow the reply's text. The others are settings, and come before it. */
const AFTER_TEXT = /^(playurl|transfer|hangup|senddtmf)$/;

interface Parts extends Pick<Scene, 'variables' | 'memory' | 'warn'> {
  wording: Wording;
  /** The variables of the reply before. */
  before: JsonObject;
}

export function skipsInput(context: unknown): boolean {
  return Boolean(asBoolean(valueAt(context, 'global', 'system', 'skip_user_input')));
}

/** All that a reply asks of a call, in the order in which it is to happen. */
export function toCommands(reply: JsonObject, parts: Parts): CallCommand[] {
  const { wording, variables, before, memory, warn } = parts;
  const output = asRecord(reply.output);
  const items = itemsOf(reply).filter((item) => isForChannel(item, 'voice_telephony'));
  const places = [output, asRecord(output.user_defined), variables];
  const inItems = items.map((item) => asRecord(item.user_defined));
  const hasSequence = (place: JsonObject): boolean => asArray(place.vgwActionSequence).length > 0;
  // A sequence says only what it is told to, and the text must not be said twice for a single PlayText.
  const isScripted = [...places, ...inItems].some(
    (place) => hasSequence(place) || tagsIn(place).some((tag) => nameOf(tag) === 'playtext'),
  );

  const scene: Scene = {
    variables,
    memory,
    warn,
    say: (texts, fallbackUrl) =>
      (texts.length ? texts : items.filter(isText).map(wording.textOf))
        .filter((text) => asText(text)?.trim())
        .map((text) => toPrompt(text, fallbackUrl ?? variables.vgwErrAudioURL)),
  };

  function runItem(item: JsonObject): CallCommand[] {
    const type = asText(item.response_type) ?? '';
    if (isText(item)) return isScripted ? [] : scene.say([wording.textOf(item)], undefined);
    if (Object.hasOwn(ITEMS, type)) return [ITEMS[type]?.(item, scene) ?? []].flat();
    // A telephone would drop a picture or a card. A page can show it.
    const caption = toPayload({ ...item, channels: [] }, wording);
    return [{ type: 'prompt', caption, speech: asText(item.text ?? item.header) }];
  }

  const run = (tags: JsonObject[]): CallCommand[] => tags.flatMap((tag) => runTag(tag, scene));
  const single = [
    ...toTags(variables, before),
    ...places.filter((place) => !hasSequence(place)).flatMap(tagsIn),
  ];
  const sequence = places.filter(hasSequence).flatMap(tagsIn);
  // Nothing runs after a hang-up or a transfer, so the items go before the first of those.
  const found = sequence.findIndex((tag) => /^(transfer|hangup)$/.test(nameOf(tag)));
  const ending = found < 0 ? [] : sequence.splice(found);
  const milliseconds = asPositive(variables.vgwPreResponseTimeoutCount);
  return [
    toRules(variables),
    ...run(single.filter((tag) => !AFTER_TEXT.test(nameOf(tag)))),
    ...(milliseconds ? [{ type: 'pause' as const, milliseconds }] : []),
    ...run(sequence),
    ...items.flatMap(runItem),
    ...run([...ending, ...single.filter((tag) => AFTER_TEXT.test(nameOf(tag)))]),
    ...(skipsInput(reply.context) ? [{ type: 'continue' as const }] : []),
  ];
}

function isText(item: JsonObject): boolean {
  return item.response_type === 'text';
}
