import { copyJson, isRecord } from '../model/json';
import type { Message, OutgoingMessage } from '../model/message';

type Dropped = null | undefined | false;

/** The page's hooks into the conversation. One that throws is reported, and the message goes on unchanged. */
export interface Delegate {
  /** Changes a reply before it is shown, or drops it by returning nothing. A stream comes once, whole, at its end. */
  beforeDisplay?(message: Message): Message | Dropped;
  /** Changes the visitor's message before it is sent, or drops it by returning nothing. */
  beforeSend?(message: Message): OutgoingMessage | Dropped;
  /** Like `beforeSend`, for postbacks. */
  beforePostbackSend?(message: Message): OutgoingMessage | Dropped;
  /** The conversation ends only if this resolves with the message. */
  beforeEndConversation?(message: Message): Promise<OutgoingMessage | Dropped> | OutgoingMessage | Dropped;
  /** Return `true` to draw a message yourself, in the element whose id is its `msgId`. */
  render?(message: Message): boolean;
}

type Filter = 'beforeDisplay' | 'beforeSend' | 'beforePostbackSend';

export interface Delegates {
  set(delegate: Delegate | undefined): void;
  has(name: keyof Delegate): boolean;
  /** What the delegate makes of a message, unchecked, or `undefined` when it drops it. */
  filter(name: Filter, message: OutgoingMessage): OutgoingMessage | undefined;
  beforeEnd(message: Message): Promise<OutgoingMessage | undefined>;
  /** Whether the page draws this message. Its placeholder must be in the document first. */
  render(message: Message): boolean;
}

export function createDelegates(initial: Delegate, warn: (text: string) => void): Delegates {
  let delegate = initial;
  const has = (name: keyof Delegate): boolean => typeof delegate[name] === 'function';

  function call(name: keyof Delegate, message: OutgoingMessage, fallback: unknown): unknown {
    try {
      return has(name) ? delegate[name]?.(copyJson(message) as Message) : fallback;
    } catch (error) {
      console.error(`[WebSDK] The "${name}" delegate threw:`, error);
      return fallback;
    }
  }

  /** `true`, or a promise from an async function, is no message: the original stands. */
  function outcome(result: unknown, original: OutgoingMessage): OutgoingMessage | undefined {
    if (!result) return undefined;
    if (!isRecord(result) || result instanceof Promise) return original;
    return result.type && !result.messagePayload ? { ...original, messagePayload: result as never } : result;
  }

  return {
    set: (next) => void (delegate = next ?? {}),
    has,
    filter(name, message) {
      const result = call(name, message, message);
      if (result instanceof Promise)
        warn(`The "${name}" delegate gave a promise, so its changes are ignored. Return the message itself.`);
      return outcome(result, message);
    },
    beforeEnd: (message) =>
      Promise.resolve(call('beforeEndConversation', message, message)).then(
        (result) => outcome(result, message),
        () => undefined,
      ),
    render: (message) => Boolean(call('render', message, false)),
  };
}
