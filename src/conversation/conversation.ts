import { effect, signal, type ReadonlySignal, type Signal } from '@preact/signals-core';
import type { Backend, Identity } from '../backends/backend';
import { Status } from '../model/events';
import type { Payload } from '../model/payloads';
import { readMessage } from '../model/read-message';
import { createConnection, type Connection } from './connection';
import type { Delegates } from './delegates';
import { createEnding } from './ending';
import type { Entry } from './entry';
import type { Environment } from './environment';
import { createHistory, type History } from './history/history';
import { createHost, type Stage } from './host';
import { createInbox } from './inbox';
import { createLanguage, type ChatLanguage, type Language } from './language';
import { createOpening } from './opening';
import { createOutbox, type Outbox } from './outbox';
import { createPeople, type People } from './people';
import { createPresence, type Presence } from './presence';
import { createQueue } from './queue';
import { createStreams } from './streams';
import { createSuggester } from './suggestions';
import type { Note } from './tabs/tab-channel';
import { createTranscript, type Transcript } from './transcript';
import { createTurn, type Turn } from './turn';
import { createUploads, type Uploads } from './uploads';
import { createVisitor } from './visitor';
import { createVisitorTyping } from './visitor-typing';

const DRAFT_KEY = 'messages:draft';

/** All the state of one chat, and the ways to change it. It knows no interface and no vendor. */
export interface Conversation {
  readonly userId: ReadonlySignal<string>;
  readonly connection: Connection;
  readonly presence: Presence;
  readonly transcript: Transcript;
  readonly history: History;
  readonly outbox: Outbox;
  readonly turn: Turn;
  readonly people: People;
  readonly language: Language;
  readonly delegates: Delegates;
  readonly stage: Stage;
  /** The conversation was ended, and no other has begun. */
  readonly isOver: ReadonlySignal<boolean>;
  /** What stands in the text box. */
  readonly draft: Signal<string>;
  /** To be told the text of the box after each change by the visitor. */
  noteTyping(text: string): void;
  suggest(query: string): Promise<string[]>;
  upload: Uploads['start'];
  /** Changes what an entry shows, in history and other tabs too. */
  revise(entry: Entry, payload: Payload): void;
  /** Erases the transcript and its history, in other tabs too. */
  erase(): void;
  /** Starts a new conversation under the old one, which stays readable. */
  restart(): Promise<void>;
  /** Ends the conversation, if the page's delegate agrees. */
  end(): Promise<void>;
}

export interface ConversationOptions {
  loadBackend(): Backend | Promise<Backend>;
  /** The user as the page names them, if it does. */
  namedIdentity(): Identity | undefined;
  /** The back end will name the user, so no history is shown before that. */
  isNamedLater: boolean;
  /** Shared with the texts, which follow it. */
  chatLanguage: Signal<ChatLanguage>;
}

export function createConversation(environment: Environment, options: ConversationOptions): Conversation {
  const { settings, emit, teardown } = environment;
  const draft = signal('');
  const stage: Stage = { input: signal('open'), hasEarlier: signal(false) };
  const history = createHistory(environment);
  const transcript = createTranscript(history);
  const presence = createPresence(environment, () => ending.revive());
  const people = createPeople(history);
  const streams = createStreams(environment, transcript);

  const visitor = createVisitor(history, {
    onChange(identity, isSwitch) {
      if (isSwitch) forget();
      opening.rearm();
      people.restore(!isSwitch);
      language.restore(identity);
      draft.value = history.recall(DRAFT_KEY) ?? (isSwitch ? '' : draft.peek());
    },
    onHistory(records) {
      const entries = transcript.restore(records);
      inbox.remember(entries);
      queue.restore(entries);
    },
  });
  const { userId } = visitor;

  const connection: Connection = createConnection(environment, {
    loadBackend: options.loadBackend,
    async adopt(claimed) {
      // A back end that merely repeats a generated id has named nobody.
      const identity = claimed?.userId ? claimed : options.namedIdentity();
      await visitor.adopt(identity);
      return identity;
    },
    createHost: (setStatus, isLive) =>
      createHost(environment, {
        connection,
        history,
        inbox,
        stage,
        transcript,
        turn,
        userId: userId.peek(),
        setStatus,
        isLive,
      }),
    onNote,
  });

  const say = (text: string): unknown =>
    transcript.add({ source: 'BOT', messagePayload: { type: 'text', text }, isTransient: true });
  const turn = createTurn(environment, { connection, streams, say });
  const queue = createQueue(environment, connection, transcript, history);
  const outbox = createOutbox(environment, { connection, queue, transcript, turn, userId, wake });
  const uploads = createUploads(connection, transcript, outbox);
  const language = createLanguage(environment, options.chatLanguage, (tag, isFromMenu) => {
    connection.tellTabs({ kind: 'language', tag });
    // A live agent would read the hidden greeting.
    opening.tellLanguage(isFromMenu && !people.agent.peek());
  });
  const opening = createOpening(environment, {
    connection,
    presence,
    language,
    outbox,
    transcript,
    reset: resetBackend,
  });
  const ending = createEnding(environment, {
    connection,
    presence,
    userId: () => userId.peek(),
    reset() {
      forget();
      draft.value = '';
      people.updateAgent(undefined);
      history.clear();
    },
  });
  const inbox = createInbox(environment, {
    transcript,
    streams,
    turn,
    people,
    presence,
    onSessionClosed: ending.finish,
  });

  /** An embedded chat has no launcher to open it again with, so after its end the next message does that. */
  function wake(): void {
    if (settings.embedded) ending.revive();
  }

  function resetBackend(): void {
    connection.backend.peek()?.reset?.();
    stage.input.value = 'open';
  }

  /** Drops all that is in memory of this conversation. */
  function forget(): void {
    transcript.clear();
    streams.stopAll();
    turn.finish();
    queue.clear();
    inbox.forget();
    opening.rearm();
    resetBackend();
    stage.hasEarlier.value = false;
    presence.markAllRead();
  }

  function eraseHere(): void {
    transcript.clear();
    history.clear();
    presence.markAllRead();
    emit('click:erase');
  }

  function onNote(note: Note): void {
    if (note.kind === 'received') inbox.receive(note.message, { id: note.id, isMirrored: true });
    else if (note.kind === 'said') {
      transcript.markAnswered();
      transcript.add(readMessage(note.message), { id: note.id, isMirrored: true });
    } else if (note.kind === 'revised') {
      const entry = transcript.entries.peek().findLast(({ id }) => id === note.id);
      if (entry) transcript.revise(entry, readMessage(note.message), { isMirrored: true });
    } else if (note.kind === 'language') language.mirror(note.tag);
    else if (note.kind === 'erased') eraseHere();
    else if (note.kind === 'ended' && connection.isWanted()) ending.finish();
  }

  if (!options.isNamedLater) void visitor.adopt(options.namedIdentity());

  teardown.add(
    effect(() => {
      const text = draft.value;
      history.keep(DRAFT_KEY, text || undefined);
    }),
  );
  teardown.add(
    effect(() => {
      if (connection.status.value === Status.open) return;
      queueMicrotask(() => {
        // No reply is kept for a client that is away, so none is waited for.
        turn.fail();
        if (!connection.isWanted()) uploads.cancelAll();
      });
    }),
  );
  teardown.add(uploads.cancelAll);

  return {
    userId,
    connection,
    presence,
    transcript,
    history,
    outbox,
    turn,
    people,
    language,
    delegates: environment.delegates,
    stage,
    isOver: ending.isOver,
    draft,
    noteTyping: createVisitorTyping(environment, connection, people),
    suggest: createSuggester(environment, connection),
    upload(file, limits) {
      wake();
      return uploads.start(file, limits);
    },
    revise(entry, messagePayload) {
      const message = { ...entry.message.peek(), messagePayload };
      transcript.revise(entry, message);
      connection.tellTabs({ kind: 'revised', id: entry.id, message });
    },
    erase() {
      connection.tellTabs({ kind: 'erased' });
      eraseHere();
    },
    restart() {
      turn.stop();
      transcript.startAnew();
      return opening.repeat();
    },
    end: ending.end,
  };
}
