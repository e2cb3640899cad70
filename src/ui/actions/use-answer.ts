import { useContext, useRef } from 'preact/hooks';
import type { SendOptions } from '../../conversation/outbox';
import type { Sendable } from '../../conversation/outgoing';
import { toChatError } from '../../model/errors';
import { useWidget } from '../context';
import { ClosePopupContext } from './action-scope';

/** Resolves with whether the answer is on its way. It never rejects. */
export type Answer = (message: Sendable, options?: SendOptions) => Promise<boolean>;

/** Sends the visitor's answer to a message, says so when it is refused, and closes the popup that asked. */
export function useAnswer(): Answer {
  const { conversation, notice, t } = useWidget();
  const closePopup = useContext(ClosePopupContext);
  const isSending = useRef(false);

  return async (message, options) => {
    if (isSending.current) return false;
    isSending.current = true;
    try {
      const isSent = Boolean(await conversation.outbox.send(message, options));
      // A silent answer, such as a form's auto-submit, is not the visitor's last word.
      if (isSent && !options?.silent) closePopup?.();
      return isSent;
    } catch (error) {
      notice.value = t(toChatError(error).code === 'MessageTooLong' ? 'answerTooLarge' : 'answerRefused');
      return false;
    } finally {
      isSending.current = false;
    }
  };
}
