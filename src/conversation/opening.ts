import { effect, untracked } from '@preact/signals-core';
import { Status } from '../model/events';
import type { Connection } from './connection';
import type { Environment } from './environment';
import type { Language } from './language';
import type { Outbox } from './outbox';
import type { Sendable } from './outgoing';
import type { Presence } from './presence';
import type { Transcript } from './transcript';

/** A stored conversation that is younger than this goes on after a reload, without a second greeting. */
const RESUME_WINDOW = 30 * 60_000;

/** What is sent, unseen, when a conversation starts. It happens once, however often the link drops. */
export interface Opening {
  isDone(): boolean;
  /** The next connection starts a new conversation. */
  rearm(): void;
}

interface Parts {
  connection: Connection;
  presence: Presence;
  language: Language;
  outbox: Outbox;
  transcript: Transcript;
}

export function createOpening({ settings, teardown, warn }: Environment, parts: Parts): Opening {
  const { connection, presence, language, outbox, transcript } = parts;
  const { initUserProfile: profile, initUserHiddenMessage: greeting } = settings;
  const needsNoVisitor = settings.enableHeadless || settings.initMessageOptions.sendAt === 'init';
  let isDone = false;

  function send(message: Sendable | undefined): void {
    if (!message) return;
    outbox
      .send(message, { hidden: true, first: true })
      .catch((error: unknown) => warn(`"initUserHiddenMessage" or "initUserProfile" was not sent. ${String(error)}`));
  }

  /** Leaves the bot's last question open, since no greeting will take its place. */
  function resume(): boolean {
    const restored = transcript.entries.peek().filter(({ isRestored }) => isRestored);
    if (Date.now() - (restored.at(-1)?.date ?? 0) > RESUME_WINDOW) return false;
    transcript.reopen(restored.slice(restored.findLastIndex(({ side }) => side === 'user') + 1));
    return true;
  }

  function start(): void {
    isDone = true;
    send(language.toProfile());
    send(profile && (profile.profile ? profile : { profile }));
    if (greeting && !resume()) send(greeting);
  }

  teardown.add(
    effect(() => {
      const isDue = connection.status.value === Status.open && (presence.isOpen.value || needsNoVisitor);
      if (isDue && !isDone) untracked(start);
    }),
  );

  return { isDone: () => isDone, rearm: () => void (isDone = false) };
}
