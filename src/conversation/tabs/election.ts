import type { ConnectionStatus } from '../../model/events';
import { randomId } from '../../model/ids';
import { createTeardown, createTimer } from '../../model/teardown';
import type { TabChannel } from './tab-channel';

/** How long a leader may take to answer before it counts as frozen. */
const PATIENCE = 2000;
/** How long to wait when there is probably no leader. */
const BRIEFLY = 300;
const CHECK_INTERVAL = 3000;

export interface Candidate {
  /** The state of this tab's connection, passed on while it leads. */
  status(): ConnectionStatus;
  onLead(): void;
  onStepDown(): void;
  /** Called each time a leader is heard. */
  onLeader(tab: string, status: ConnectionStatus): void;
}

export interface Election {
  readonly tab: string;
  isLeading(): boolean;
  /** Resolves once a leader, perhaps this tab, is known to be awake. */
  confirm(): Promise<void>;
  announce(): void;
  leave(): void;
}

/**
 * Picks the one tab that holds the connection. A tab asks who leads, and leads if nobody answers; among
 * several that ask, the lowest id goes first. It needs only messages, since plain HTTP has no Web Locks.
 */
export function joinElection(channel: TabChannel, candidate: Candidate): Election {
  const tab = randomId();
  const timer = createTimer();
  const teardown = createTeardown();
  const whileAwake = createTeardown();
  const waiting: (() => void)[] = [];
  let role: 'asleep' | 'seeking' | 'following' | 'leading' = 'asleep';
  let since = 0;

  function become(next: typeof role): void {
    const previous = role;
    role = next;
    timer.stop();
    if (previous === 'leading') candidate.onStepDown();
    if (next === 'following' || next === 'leading') for (const resolve of waiting.splice(0)) resolve();
  }

  function announce(): void {
    if (role === 'leading') channel.post({ kind: 'leading', tab, since, status: candidate.status() });
  }

  function lead(): void {
    become('leading');
    since = Date.now();
    candidate.onLead();
    announce();
  }

  function seek(wait: number): void {
    become('seeking');
    channel.post({ kind: 'seeking', tab });
    timer.start(wait, lead);
  }

  function wake(): void {
    if (role !== 'asleep') return;
    seek(BRIEFLY);
    // Where there are Web Locks, they tell at once whether any other tab is here, which saves the wait.
    const { locks } = navigator as Partial<Navigator>;
    const released = new Promise<void>((resolve) => whileAwake.add(resolve));
    locks
      ?.request(channel.name, { mode: 'shared' }, async () => {
        const tabs = (await locks.query()).held?.filter(({ name }) => name === channel.name) ?? [];
        if (role === 'seeking') (tabs.length > 1 ? seek : lead)(PATIENCE);
        return released;
      })
      .catch(() => undefined);
  }

  function sleep(): void {
    if (role === 'leading') channel.post({ kind: 'resigned' });
    become('asleep');
    whileAwake.run();
  }

  channel.listen((note) => {
    if (role === 'asleep') return;
    if (note.kind === 'resigned' && role !== 'leading') seek(BRIEFLY);
    else if (note.kind === 'seeking') {
      if (role !== 'seeking') announce();
      else if (note.tab < tab) timer.start(PATIENCE + BRIEFLY, () => seek(BRIEFLY));
      else channel.post({ kind: 'seeking', tab });
    } else if (note.kind === 'leading') {
      // Of two leaders the later stays, as it does on the server.
      if (role === 'leading' && (since - note.since || (tab < note.tab ? 1 : -1)) > 0) return announce();
      candidate.onLeader(note.tab, note.status);
      become('following');
      timer.start(CHECK_INTERVAL, () => seek(PATIENCE));
    }
  });

  teardown.listen(window, 'pagehide', sleep);
  teardown.listen(document, 'freeze', sleep);
  teardown.listen(window, 'pageshow', wake);
  teardown.listen(document, 'resume', wake);
  teardown.add(sleep);
  wake();

  return {
    tab,
    isLeading: () => role === 'leading',
    confirm: () =>
      new Promise((resolve) => {
        waiting.push(resolve);
        if (role === 'following') seek(PATIENCE);
      }),
    announce,
    leave: teardown.run,
  };
}
