import { isControlPayload } from '../../model/control-payloads';
import { asArray, asChoice, asRecord, isRecord, type JsonObject } from '../../model/json';
import type { Message } from '../../model/message';
import { readMessage } from '../../model/read-message';
import { entryId, type EntryRecord, type Unconfirmed } from '../entry';
import { readAgent } from '../people';

/** The stored text of an entry. The id is in the key. No password is written, even one that the bot echoes. */
export function writeRecord(record: object): string {
  return JSON.stringify({ ...record, id: undefined }, function (this: JsonObject, key, value: unknown) {
    return key === 'defaultValue' && asChoice(this.inputStyle, ['password']) ? undefined : value;
  });
}

/** Gives nothing for a damaged entry, so that it costs only itself. */
export function readRecord(id: string, value: unknown): EntryRecord[] {
  const { date, message: stored, agent, unconfirmed } = asRecord(value);
  if (!isRecord(asRecord(stored).messagePayload)) return [];
  const message = readMessage(stored);
  if (isControlPayload(message.messagePayload)) return [];
  return [
    {
      id,
      date: readDate(date),
      message,
      agent: isRecord(agent) ? readAgent(agent) : undefined,
      unconfirmed: isRecord(asRecord(unconfirmed).message) ? (unconfirmed as Unconfirmed) : undefined,
    },
  ];
}

/** Reads a plain list of dated messages, as Oracle's SDK and custom providers keep them. */
export function readMessageList(messages: unknown): EntryRecord[] {
  return asArray(messages).flatMap((item, index) => {
    const message = asRecord(item) as Message;
    const agent = asRecord(asRecord(message.messagePayload).channelExtensions).agentSession;
    return readRecord(entryId(index, ''), { date: message.date, message, agent });
  });
}

/** Oracle's releases wrote epoch milliseconds, ISO 8601, and `Date.toString()`. */
function readDate(value: unknown): number {
  const time = typeof value === 'string' ? Number(value) || Date.parse(value) : value;
  return (typeof time === 'number' && new Date(time).getTime()) || Date.now();
}
