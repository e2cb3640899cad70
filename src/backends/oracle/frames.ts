import type { TypingStatus } from '../../model/control-payloads';
import { asNumber, asRecord, asText, type JsonObject } from '../../model/json';
import type { Message, OutgoingMessage } from '../../model/message';
import { ORACLE_RELEASE } from '../../model/version';
import type { OracleSettings } from './settings';

/** Adds what the settings put in every message. Doing so twice changes nothing. */
export function toFrame(
  message: OutgoingMessage,
  { sdkMetadata, threadId }: OracleSettings,
): OutgoingMessage {
  return {
    ...(threadId && message.messagePayload && { threadId }),
    ...message,
    sdkMetadata: { version: ORACLE_RELEASE, ...sdkMetadata, ...asRecord(message.sdkMetadata) },
  };
}

/** The server's frames are in the message model already; the conversation's reader checks them. */
export function toMessage(frame: JsonObject, { useCreatedOnTimestamp }: OracleSettings): Message {
  const date =
    useCreatedOnTimestamp && (asNumber(frame.createdOn) ?? Date.parse(asText(frame.createdOn) ?? ''));
  return (date ? { ...frame, date } : frame) as Message;
}

export function typingFrame(userId: string | undefined, status: TypingStatus, text?: string): JsonObject {
  return { messagePayload: { partyType: 'user', source: 'sdk', status, type: 'status', text }, userId };
}

export function suggestFrame(query: string): JsonObject {
  return { messagePayload: { query, threshold: 30, type: 'suggest' } };
}

export function deviceFrame({ deviceToken, deviceType = 'desktop' }: OracleSettings): JsonObject {
  return {
    state: {
      type: 'token',
      deviceToken,
      deviceType,
      'store.undelivered.messages': false,
      'notify.undelivered.skill.messages': false,
    },
  };
}
