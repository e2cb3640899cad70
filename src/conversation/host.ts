import type { Signal } from '@preact/signals-core';
import type { BackendHost, BackendStore } from '../backends/backend';
import { parseJson } from '../model/json';
import type { Connection } from './connection';
import type { Environment } from './environment';
import type { History } from './history/history';
import { openStorage } from './history/storage';
import type { Inbox } from './inbox';
import type { Transcript } from './transcript';
import type { Turn } from './turn';

/** What a back end has decided about the text box and the transcript's start. */
export interface Stage {
  /** `hidden` while the bot wants an answer given another way; `ended` once it has closed the conversation. */
  readonly input: Signal<'open' | 'hidden' | 'ended'>;
  /** The server has messages from before the first one shown. */
  readonly hasEarlier: Signal<boolean>;
}

interface Parts {
  connection: Connection;
  history: History;
  inbox: Inbox;
  stage: Stage;
  transcript: Transcript;
  turn: Turn;
  userId: string;
  setStatus: BackendHost['setStatus'];
  isLive(): boolean;
}

const STATE_KEY = 'messages:backend';

function jsonStore(get: () => string | undefined, set: (text: string | undefined) => void): BackendStore {
  return { read: () => parseJson(get()), write: (value) => set(JSON.stringify(value)) };
}

/** The conversation as one connection of a back end sees it. */
export function createHost({ settings, texts, emit, warn }: Environment, parts: Parts): BackendHost {
  const { connection, history, inbox, stage, transcript, turn, userId } = parts;
  const storage = openStorage(settings.storageType);
  const visitorKey = `${settings.name}-${userId}-backend`;

  function whileLive<Values extends unknown[]>(
    action: (...values: Values) => void,
  ): (...values: Values) => void {
    return (...values) => {
      if (parts.isLive()) action(...values);
    };
  }

  return {
    userId,
    texts,
    warn,
    setStatus: parts.setStatus,
    receive: whileLive((message) => {
      const id = transcript.nextId();
      connection.tellTabs({ kind: 'received', id, message });
      inbox.receive(message, { id });
    }),
    revise: whileLive((id, change) => {
      const entry = inbox.revise(id, change);
      if (entry) connection.tellTabs({ kind: 'revised', id: entry.id, message: entry.message.peek() });
    }),
    replay: whileLive((messages, { hasEarlier, replaces }) => {
      inbox.replay(messages, replaces);
      stage.hasEarlier.value = hasEarlier;
    }),
    setTyping: whileLive((isTyping) => (isTyping ? turn.showTyping() : turn.finish())),
    setInput: whileLive((input) => void (stage.input.value = input)),
    setContext: whileLive((context) => emit('context:changed', context)),
    conversationStore: jsonStore(
      () => history.recall(STATE_KEY),
      whileLive((text) => history.keep(STATE_KEY, text)),
    ),
    visitorStore: jsonStore(
      () => storage.get(visitorKey),
      whileLive((text) => storage.set(visitorKey, text)),
    ),
  };
}
