import type { IncomingSms } from '../../model/call';
import type { Instance } from '../instance';

/** All but `startCall` do nothing while there is no call. */
export interface CallMethods {
  /** Connects, opens the chat and calls the bot. Needs `enableCall`, and a back end that takes calls. */
  startCall(): Promise<void>;
  /** Hangs up. The captions stay in the transcript. */
  endCall(): void;
  /** Presses keys of the call's keypad: `0` to `9`, `*` and `#`. */
  pressCallKeys(keys: string): void;
  /** Answers the `call:transfer` event. */
  reportCallTransfer(hasSucceeded: boolean): void;
  /** Tells the bot that the message of a `call:sms` event could not be sent. */
  reportSmsFailure(): void;
  /** Gives the bot a text message from the caller. */
  receiveSms(sms: string | IncomingSms): void;
}

export function callMethods(instance: Instance): CallMethods {
  const { call } = instance;
  let starting = new AbortController();

  function endCall(): void {
    starting.abort();
    starting = new AbortController();
    call.peek()?.end('caller');
  }

  instance.teardown.add(endCall);
  return {
    async startCall() {
      const { signal } = starting;
      await (await import('../../voice/call/call')).startCall(instance, signal);
    },
    endCall,
    pressCallKeys: (keys) => call.peek()?.pressAll(keys),
    reportCallTransfer: (hasSucceeded) => call.peek()?.reportTransfer(hasSucceeded),
    reportSmsFailure: () => call.peek()?.report({ type: 'smsFailed' }),
    receiveSms: (sms) => call.peek()?.receiveSms(sms),
  };
}
