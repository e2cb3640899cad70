import { ChatError } from '../model/errors';
import { asRecord, copyJson, isRecord, type JsonObject } from '../model/json';
import { exceedsLimits, LIMITS } from '../model/limits';
import type { MessagePayload, OutgoingMessage } from '../model/message';

/** A text, a bare payload, or a whole envelope. */
export type Sendable = string | MessagePayload | OutgoingMessage;

/** What each of the visitor's payload types cannot do without. */
const NEEDS: Record<string, [property: string, isThere: (value: unknown) => boolean]> = {
  text: ['text', (text) => typeof text === 'string' && text.trim() !== ''],
  postback: ['postback', (postback) => postback !== undefined],
  attachment: [
    'attachment.url',
    (attachment) => Boolean(asRecord(attachment).url ?? asRecord(attachment).URL),
  ],
  location: [
    'location.latitude and longitude',
    (at) => 'latitude' in asRecord(at) && 'longitude' in asRecord(at),
  ],
  formSubmission: ['submittedFields', isRecord],
  inboundEvent: ['eventType', Boolean],
};

/** A checked copy of what is to be sent, as an envelope. */
export function toOutgoing(value: unknown): OutgoingMessage {
  const given = typeof value === 'string' ? { text: value, type: 'text' } : asRecord(value);
  if (exceedsLimits(given)) {
    throw new ChatError(
      'MessageTooLong',
      'The message is too large. Send less at a time.',
      LIMITS.textLength,
    );
  }
  const envelope: JsonObject = 'type' in given && !given.messagePayload ? { messagePayload: given } : given;
  const payload = asRecord(envelope.messagePayload);
  if (typeof payload.type !== 'string') {
    if (isRecord(envelope.profile) && !envelope.messagePayload) return copyJson(envelope);
    throw new ChatError('MessageInvalid', 'Pass a string, a payload with a "type", or { messagePayload }.');
  }
  const [path, isThere] = (Object.hasOwn(NEEDS, payload.type) && NEEDS[payload.type]) || [];
  if (path && !isThere?.(payload[path.replace(/\..*/, '')])) {
    throw new ChatError('MessageInvalid', `A message of type "${payload.type}" needs "${path}".`);
  }
  return copyJson(envelope);
}
