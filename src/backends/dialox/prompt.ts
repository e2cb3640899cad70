import { randomId } from '../../model/ids';
import { asNumber } from '../../model/json';
import type { Payload } from '../../model/payloads';
import { createTimer } from '../../model/teardown';
import type { BackendHost } from '../backend';
import { sending, type UserAction } from './buttons';
import { answer, toInputPayload, type DialoxTranslate, type InputMethod } from './input-methods';

/** The input method that stands in for the text box. */
export interface Prompt {
  show(method: InputMethod): void;
  /** The visitor has answered. */
  settle: () => void;
  /** The bot has moved on, so an unanswered one goes. */
  withdraw(): void;
  /** Stops a wait's clock, until the question is asked again. */
  pause(): void;
}

interface Parts {
  host: () => BackendHost;
  t: DialoxTranslate;
  send: (action: UserAction) => void;
}

export function createPrompt({ host, t, send }: Parts): Prompt {
  const expiry = createTimer();
  let open: { id: string; method: InputMethod } | undefined;

  function close(keep: (payload: Payload) => boolean): void {
    expiry.stop();
    if (!open) return;
    host().revise(open.id, (payload) => (keep(payload) ? payload : undefined));
    host().setInput('open');
    open = undefined;
  }

  function settle(): void {
    // A wait must not go on spinning, and a closed conversation stays closed.
    if (open?.method.type !== 'closed') close(({ type }) => type !== 'activity');
  }

  const withdraw = (): void => close(() => false);

  return {
    settle,
    withdraw,
    pause() {
      expiry.stop();
      if (open?.method.type === 'wait') open.method = {};
    },
    show(method) {
      // A rejoin repeats the question, and must not empty a half-filled form.
      if (JSON.stringify(method) === JSON.stringify(open?.method)) return;
      withdraw();
      const messagePayload = toInputPayload(method, t);
      if (!messagePayload)
        return host().warn('The bot asked for an input method that the widget lacks, so the text box stays.');

      const { type, required, wait_time } = method;
      if (!required && type !== 'wait' && type !== 'closed') {
        const text = t('inputCancel');
        messagePayload.globalActions = [
          sending(text, { type: 'user_message', payload: { type: 'cancel', text } }),
        ];
      }
      open = { id: randomId(), method };
      host().receive({ messagePayload, msgId: open.id, isTransient: true });
      // A device may refuse its position, and then words are the visitor's only way on.
      if (type !== 'location') host().setInput(type === 'closed' ? 'ended' : 'hidden');

      const seconds = type === 'wait' && asNumber(wait_time);
      if (!seconds) return;
      expiry.start(seconds * 1000, () => {
        settle();
        send(answer(method, 'Timeout', { timeout: true }));
      });
    },
  };
}
