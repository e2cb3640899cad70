import { asArray, asRecord, isRecord, type JsonObject } from '../../model/json';

export type Channel = 'chat' | 'voice_telephony';

export function isForChannel(item: JsonObject, channel: Channel): boolean {
  const channels = asArray(item.channels);
  return !channels.length || channels.some((entry) => (asRecord(entry).channel ?? entry) === channel);
}

/** A reply's items in order, for every channel. Older replies have only `output.text`, or repeat `generic` in it. */
export function itemsOf(reply: JsonObject): JsonObject[] {
  const { generic, text } = asRecord(reply.output);
  if (asArray(generic).length) return asArray(generic).map(asRecord);
  return [text ?? []]
    .flat()
    .map((line) => ({ ...(isRecord(line) ? line : { text: line }), response_type: 'text' }));
}

/** The work that a reply asks of the page. */
export function clientActionsOf(reply: JsonObject): JsonObject[] {
  return asArray(asRecord(reply.output).actions ?? reply.actions)
    .map(asRecord)
    .filter(({ type }) => (type ?? 'client') === 'client');
}
