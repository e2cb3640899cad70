import { ChatError } from '../../model/errors';
import { asRecord, asText, isRecord } from '../../model/json';
import type { OutgoingMessage } from '../../model/message';
import { touchMessage, userEvent, type UserAction } from './buttons';
import { answerWith } from './input-methods';

/** What DialoX is told of a visitor's message. Throws for a message that it has no form for. */
export function toUserAction({
  messagePayload: payload,
  sdkMetadata,
}: OutgoingMessage): UserAction | undefined {
  switch (payload?.type) {
    case undefined:
    case 'closeSession':
      return undefined;
    case 'text':
      return {
        type: 'user_message',
        payload: { text: payload.text, input_type: asRecord(sdkMetadata).speechId ? 'voice' : 'keyboard' },
      };
    case 'location':
      return {
        type: 'user_location',
        payload: { lat: payload.location.latitude, lon: payload.location.longitude },
      };
    case 'attachment': {
      const { type, url, title } = payload.attachment;
      return { type: 'user_attachment', payload: { type, url, caption: title } };
    }
    case 'inboundEvent':
      if (payload.eventType === 'mediaFailed') return undefined;
      return userEvent(
        payload.eventType === 'mediaFinished' ? '$audio_ended' : payload.eventType,
        payload.eventData,
      );
    case 'postback':
    case 'formSubmission': {
      const { userAction, inputMethod, value } = asRecord(payload.postback);
      const isForm = payload.type === 'formSubmission';
      if (isRecord(userAction)) return userAction as UserAction;
      if (isRecord(inputMethod)) return answerWith(inputMethod, isForm ? payload.submittedFields : value);
      // The rest come from the page's own code.
      if (isForm) return touchMessage({ type: 'form', text: '', data: payload.submittedFields });
      const name = asText(payload.postback);
      return name ? userEvent(name) : touchMessage({ text: payload.text ?? '', data: payload.postback });
    }
    default:
      throw new ChatError(
        'MessageInvalid',
        'DialoX takes a text, postback, attachment, location, formSubmission or inboundEvent.',
      );
  }
}
