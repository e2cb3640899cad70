import { effect, untracked } from '@preact/signals-core';
import { OPENING_EVENT, type Backend } from '../backends/backend';
import { Status } from '../model/events';
import { asChoice } from '../model/json';
import type { Connection } from './connection';
import type { Environment } from './environment';
import type { Language } from './language';
import type { Outbox } from './outbox';
import type { Sendable } from './outgoing';
import type { Presence } from './presence';
import type { Transcript } from './transcript';

/** A stored conversation that is younger than this goes on after a reload, without a second greeting. */
const RESUME_WINDOW = 30 * 60_000;

const OPENING_TURN: Sendable = { type: 'inboundEvent', eventType: OPENING_EVENT };

/** What is sent, unseen, when a conversation starts. It happens once, however often the link drops. */
export interface Opening {
  /** The next connection starts a new conversation. */
  rearm(): void;
  /** Starts a new conversation, and connects for it if need be. */
  repeat(): Promise<void>;
  /** Tells the bot of another language, now or on the next connection. With `startsOver`, it is greeted anew. */
  tellLanguage(startsOver: boolean): void;
}

interface Parts {
  connection: Connection;
  presence: Presence;
  language: Language;
  outbox: Outbox;
  transcript: Transcript;
  /** Drops what the back end knows of the old conversation. */
  reset(): void;
}

export function createOpening({ settings, teardown, warn }: Environment, parts: Parts): Opening {
  const { connection, presence, language, outbox, transcript } = parts;
  const profile = settings.initUserProfile;
  const needsNoVisitor = settings.enableHeadless || asChoice(settings.initMessageOptions.sendAt, ['init']);
  let isDone = false;
  let isLanguageDue = false;
  /** A new conversation that waits for its connection. It stands in for the usual opening. */
  let pending: Promise<void> | undefined;

  const greetingFor = (backend: Backend | undefined): Sendable | undefined =>
    settings.initUserHiddenMessage ?? (backend?.speaksFirst ? OPENING_TURN : undefined);

  function send(message: Sendable | undefined): void {
    if (!message) return;
    outbox
      .send(message, { hidden: true, first: true })
      .catch((error: unknown) =>
        warn(`"initUserHiddenMessage" or "initUserProfile" was not sent. ${String(error)}`),
      );
  }

  function sendLanguage(): void {
    isLanguageDue = false;
    send(language.toProfile());
  }

  function hasRecentHistory(): boolean {
    const last = transcript.entries.peek().findLast(({ isRestored }) => isRestored);
    return Date.now() - (last?.date ?? 0) < RESUME_WINDOW;
  }

  function start(isFresh: boolean): void {
    isDone = true;
    const backend = connection.backend.peek();
    const greeting = greetingFor(backend);
    sendLanguage();
    send(profile && (profile.profile ? profile : { profile }));
    if (isFresh || !(backend?.hasResumed?.() ?? (greeting && hasRecentHistory()))) send(greeting);
    // No greeting will take the place of the bot's last question, so that stays open.
    else transcript.reopenLastTurn();
  }

  function startOver(): void {
    parts.reset();
    start(true);
  }

  teardown.add(
    effect(() => {
      const isDue = connection.status.value === Status.open && (presence.isOpen.value || needsNoVisitor);
      if (!isDue || pending) return;
      if (!isDone) untracked(() => start(false));
      else if (isLanguageDue) untracked(sendLanguage);
    }),
  );

  return {
    rearm: () => void (isDone = false),
    async repeat() {
      // In this tick, so that what the page sends next belongs to the new conversation.
      if (connection.link() && !pending) return startOver();
      await (pending ??= connection
        .connect()
        .finally(() => (pending = undefined))
        .then(startOver));
    },
    tellLanguage(startsOver) {
      const backend = connection.backend.peek();
      isLanguageDue = true;
      if (!isDone || !connection.isWanted()) return;
      if (startsOver) backend?.reset?.();
      sendLanguage();
      if (startsOver) send(greetingFor(backend));
    },
  };
}
