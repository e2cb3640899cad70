import { ChatError } from '../../model/errors';
import { asRecord, asText, isRecord, type JsonObject } from '../../model/json';
import type { MessagePayload } from '../../model/message';
import { OPENING_EVENT } from '../backend';
import { oneLine } from './session';

const MOST_CHARACTERS = 2048;

function inputOf(payload: MessagePayload): JsonObject {
  switch (payload.type) {
    case 'text':
      return { message_type: 'text', text: payload.text };
    case 'postback': {
      // A choice carries its input, and a picker its value.
      const { input, value } = asRecord(payload.postback);
      return isRecord(input) ? input : { text: asText(value ?? payload.postback) ?? payload.text };
    }
    case 'location':
      return { text: `${payload.location.latitude}, ${payload.location.longitude}` };
    case 'attachment':
      return { text: '', attachments: [{ url: payload.attachment.url }] };
    case 'formSubmission':
      return { text: JSON.stringify(payload.submittedFields) };
    default:
      if (payload.type === 'inboundEvent' && payload.eventType === OPENING_EVENT) return { text: '' };
      throw new ChatError(
        'MessageInvalid',
        `watsonx takes no "${payload.type}" message. Send a text, or use setContext().`,
      );
  }
}

/** The `input` for a payload, mended where the service would refuse it. Throws where it cannot be mended. */
export function toInput(payload: MessagePayload): JsonObject {
  const input = inputOf(payload);
  const text = oneLine(asText(input.text) ?? '');
  if (text.length > MOST_CHARACTERS) {
    throw new ChatError(
      'MessageTooLong',
      `watsonx takes ${MOST_CHARACTERS} characters at most. Shorten the text.`,
      MOST_CHARACTERS,
    );
  }
  return { ...input, text };
}
