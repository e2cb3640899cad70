import type { Backend, BackendHost } from '../../backends/backend';
import { ChatError, toChatError } from '../../model/errors';
import { Status, type ConnectionStatus } from '../../model/events';
import { randomId } from '../../model/ids';
import type { OutgoingMessage } from '../../model/message';
import { joinElection, type Election } from './election';
import type { RelayedMethod, TabChannel } from './tab-channel';

/** The part of a back end that needs its connection. */
export interface Link extends Pick<Backend, 'connect' | 'disconnect' | RelayedMethod> {
  /** Several tabs may have restored the same waiting message. Its id lets only one of them through. */
  sendOnce?(message: OutgoingMessage, id: string): Promise<void>;
}

/** A link through the elected tab: this one connects only while it leads, and then serves the others. */
export function shareLink(backend: Backend, channel: TabChannel): Link {
  const calls = new Map<string, { resolve(value: unknown): void; reject(error: ChatError): void }>();
  /** The outcome of each message that this tab has sent as the leader. */
  const sent = new Map<unknown, Promise<unknown>>();
  let election: Election;
  let leader: string | undefined;
  let status: ConnectionStatus = Status.connecting;
  let closing: void | Promise<void>;

  function setLeader(tab: string | undefined): void {
    if (tab === leader) return;
    leader = tab;
    for (const { reject } of calls.values())
      reject(new ChatError('DeliveryUnknown', 'The relaying tab closed.'));
    calls.clear();
  }

  async function callBackend(method: RelayedMethod, values: unknown[]): Promise<unknown> {
    if (status !== Status.open) throw new ChatError('ConnectionNone', 'The connection is not open yet.');
    return await (backend[method] as ((...values: unknown[]) => unknown) | undefined)?.(...values);
  }

  function serve(method: RelayedMethod, values: unknown[], id?: string): Promise<unknown> {
    const outcome = sent.get(id) ?? callBackend(method, values);
    if (id) sent.set(id, outcome);
    outcome.catch((error: unknown) => toChatError(error).code === 'ConnectionNone' && sent.delete(id));
    return outcome;
  }

  async function call<T>(method: RelayedMethod, values: unknown[], messageId?: string): Promise<T> {
    // Asking first means that nothing is handed to a frozen tab.
    if (!election.isLeading()) await election.confirm();
    if (election.isLeading()) return serve(method, values, messageId) as Promise<T>;
    return new Promise((resolve, reject) => {
      const id = randomId();
      calls.set(id, { resolve, reject });
      channel.post({ kind: 'call', id, leader, method, values, messageId });
    });
  }

  channel.listen((note) => {
    if (note.kind === 'call' && note.leader === election.tab) {
      const { id } = note;
      serve(note.method, note.values, note.messageId).then(
        (value) => channel.post({ kind: 'answer', id, value }),
        (error: unknown) => {
          const { code, message } = toChatError(error);
          channel.post({ kind: 'answer', id, error: { code, message } });
        },
      );
    } else if (note.kind === 'answer') {
      const caller = calls.get(note.id);
      calls.delete(note.id);
      if (note.error) caller?.reject(new ChatError(note.error.code, note.error.message));
      else caller?.resolve(note.value);
    }
  });

  function connect(host: BackendHost, onOpen: () => void): void {
    let term = 0;

    function report(next: ConnectionStatus, reason?: ChatError): void {
      status = next;
      host.setStatus(next, reason);
      if (next === Status.open) onOpen();
      election.announce();
    }

    election = joinElection(channel, {
      status: () => status,
      onLead() {
        const ownTerm = ++term;
        const reportOwn: typeof report = (...change) => void (ownTerm === term && report(...change));
        setLeader(undefined);
        if (status !== Status.connecting) report(Status.connecting);
        Promise.resolve(closing)
          .then(() => (ownTerm === term ? backend.connect({ ...host, setStatus: reportOwn }) : undefined))
          .then(
            () => reportOwn(Status.open),
            (error: unknown) => reportOwn(Status.closed, toChatError(error)),
          );
      },
      onStepDown() {
        term++;
        closing = backend.disconnect?.();
      },
      onLeader(tab, leaderStatus) {
        setLeader(tab);
        // A leader that gives up resigns, and then this tab tries for itself.
        const next = leaderStatus === Status.open ? Status.open : Status.connecting;
        if (next !== status) report(next);
      },
    });
  }

  return {
    // A failure is reported as the closed status, which ends the wait for this promise.
    connect: (host) => new Promise((resolve) => connect(host, resolve)),
    disconnect() {
      election.leave();
      setLeader(undefined);
      return closing;
    },
    send: (message) => call('send', [message]),
    sendOnce: (message, id) => call('send', [message], id),
    end: (message) => call('end', [message]),
    suggest: (query) => call('suggest', [query]),
    sendTyping: (...values) => void call('sendTyping', values).catch(() => undefined),
  };
}
