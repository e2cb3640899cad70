import { asBoolean, asRecord, asText, isRecord, type JsonObject } from './json';
import { exceedsLimits } from './limits';
import type { Message } from './message';

/**
 * The door for whatever a server, a delegate or storage calls a message. What comes out is within the
 * limits and has a payload with a type; `readPayload` checks the rest when the message is drawn or spoken.
 */
export function readMessage(value: unknown): Message {
  const envelope = asRecord(value);
  const { messagePayload: payload, source } = envelope;
  if (exceedsLimits({ ...envelope, raw: undefined })) {
    return {
      messagePayload: { type: 'unsupported', reason: 'tooLarge' },
      source: source ? 'BOT' : undefined,
      msgId: asText(envelope.msgId)?.slice(0, 200),
      endOfTurn: asBoolean(envelope.endOfTurn),
    };
  }
  if (isRecord(payload) && typeof payload.type === 'string') return envelope as Message;
  return { ...envelope, messagePayload: { type: 'unsupported' } };
}

/** A payload's `channelExtensions`. Skills write them flat, or under the channel's name. */
export function extensionsOf(payload: object): JsonObject {
  const extensions = asRecord((payload as JsonObject).channelExtensions);
  return { ...extensions, ...asRecord(extensions.websdk) };
}
