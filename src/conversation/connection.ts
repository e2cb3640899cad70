import { signal, type ReadonlySignal } from '@preact/signals-core';
import type { Backend, BackendHost, Identity } from '../backends/backend';
import { ChatError, toChatError } from '../model/errors';
import { Status, type ConnectionStatus } from '../model/events';
import type { Environment } from './environment';
import { shareLink, type Link } from './tabs/relay';
import { openTabChannel, type Note, type TabChannel } from './tabs/tab-channel';

/** What the connection needs from the rest of the conversation. */
export interface ConnectionPorts {
  loadBackend(): Backend | Promise<Backend>;
  /** Settles on the user, given the back end's word if it has one. Gives nothing for a user whom no other tab can know. */
  adopt(identity: Identity | undefined): Promise<Identity | undefined>;
  /** `isLive` turns false once this connection is over. */
  createHost(setStatus: BackendHost['setStatus'], isLive: () => boolean): BackendHost;
  onNote(note: Note): void;
}

export interface Connection {
  readonly status: ReadonlySignal<ConnectionStatus>;
  /** Why the connection was given up. Trying again clears it. */
  readonly failure: ReadonlySignal<ChatError | undefined>;
  /** Set once it has loaded. What it implements is what the interface offers. */
  readonly backend: ReadonlySignal<Backend | undefined>;
  /** Between `connect` and `disconnect`, whether the link is up or not. */
  isWanted(): boolean;
  /** The way to the server, while it is open. */
  link(): Link | undefined;
  /** Loads the back end and learns who the user is, without connecting. */
  identify(): Promise<[Backend, Identity | undefined]>;
  connect(): Promise<void>;
  disconnect(): Promise<void>;
  /** Drops the back end, so that the next `connect` makes one for a new address. */
  forgetBackend(): void;
  tellTabs(note: Note): void;
}

interface Attempt {
  opened: Promise<void>;
  abort(reason: ChatError): void;
  link?: Link;
  tabs?: TabChannel;
}

export function createConnection(environment: Environment, ports: ConnectionPorts): Connection {
  const { settings, emit, warn, teardown } = environment;
  const status = signal<ConnectionStatus>(Status.closed);
  const failure = signal<ChatError>();
  const backend = signal<Backend>();
  let identified: ReturnType<Connection['identify']> | undefined;
  let attempt: Attempt | undefined;
  let closing: Promise<unknown> = Promise.resolve();
  let hasBeenReady = false;
  let isDestroyed = false;

  function setStatus(next: ConnectionStatus): void {
    // Each retry is reported.
    if (next === status.peek() && next !== Status.connecting) return;
    status.value = next;
    emit('networkstatuschange', next);
  }

  function identify(): ReturnType<Connection['identify']> {
    if (identified) return identified;
    const own: ReturnType<Connection['identify']> = Promise.resolve(
      backend.peek() ?? ports.loadBackend(),
    ).then(async (loaded) => {
      if (own === identified) backend.value = loaded;
      const identity = await loaded.identify?.();
      return [loaded, own === identified ? await ports.adopt(identity) : undefined];
    });
    identified = own;
    own.catch(() => own === identified && (identified = undefined));
    return own;
  }

  function release(reason: ChatError): void {
    const ended = attempt;
    attempt = undefined;
    ended?.abort(reason);
    // The last word to the other tabs is said while the link closes, so the channel goes second.
    if (ended) closing = Promise.allSettled([(async () => ended.link?.disconnect?.())()]);
    ended?.tabs?.close();
  }

  function fail(error: ChatError): void {
    release(error);
    // The next token may be another user's.
    identified = undefined;
    failure.value = error;
    warn(`Could not connect. ${error.message}`);
    setStatus(Status.closed);
  }

  async function open(own: Attempt): Promise<void> {
    // A page may have kept the method, as a timer's callback for one.
    if (isDestroyed) throw new ChatError('ConnectionNone', 'This chat was destroyed. Make a new WebSDK.');
    const isLive = (): boolean => own === attempt;
    const [[loaded, identity]] = await Promise.all([identify(), closing]);
    if (!isLive()) return;
    // Tabs of other back ends share a conversation only when they share its stored state.
    const canShare =
      loaded.exclusive ??
      (settings.enableLocalConversationHistory && settings.storageType === 'localStorage');
    if (settings.enableTabsSync && identity && canShare && 'BroadcastChannel' in globalThis) {
      own.tabs = openTabChannel(
        JSON.stringify([settings.name, identity.server, identity.channelId, identity.userId]),
      );
      own.tabs.listen(ports.onNote);
    }
    own.link = own.tabs && loaded.exclusive ? shareLink(loaded, own.tabs) : loaded;
    const report: BackendHost['setStatus'] = (next, reason) => {
      if (!isLive()) return;
      if (next === Status.closed)
        fail(reason ?? new ChatError('NetworkFailure', 'The server closed the connection.'));
      else setStatus(next);
    };
    await own.link.connect(ports.createHost(report, isLive));
    if (isLive()) setStatus(Status.open);
    if (!isLive() || hasBeenReady) return;
    hasBeenReady = true;
    // It has opened, even if a listener closes it again at once.
    own.abort = () => undefined;
    emit('ready');
  }

  function connect(): Promise<void> {
    if (attempt) return attempt.opened;
    if (status.peek() === Status.closing) setStatus(Status.closed);
    const own = (attempt = {} as Attempt);
    own.opened = new Promise((resolve, reject) => {
      own.abort = reject;
      open(own).then(resolve, (error: unknown) => own === attempt && fail(toChatError(error)));
    });
    // Pages often ignore this promise; a failure is already shown and logged.
    own.opened.catch(() => undefined);
    failure.value = undefined;
    setStatus(Status.connecting);
    return own.opened;
  }

  async function disconnect(): Promise<void> {
    const wasActive = Boolean(attempt);
    failure.value = undefined;
    release(new ChatError('ConnectionNone', 'The connection was closed before it opened.'));
    identified = undefined;
    if (wasActive) setStatus(Status.closing);
    await closing;
    if (!attempt) setStatus(Status.closed);
  }

  if ('addEventListener' in globalThis)
    teardown.listen(globalThis, 'online', () => failure.peek() && connect());
  teardown.add(() => {
    isDestroyed = true;
    void disconnect();
  });

  return {
    status,
    failure,
    backend,
    isWanted: () => Boolean(attempt ?? failure.peek()),
    link: () => (status.peek() === Status.open ? attempt?.link : undefined),
    identify,
    connect,
    disconnect,
    forgetBackend() {
      void disconnect();
      backend.value = undefined;
    },
    tellTabs: (note) => attempt?.tabs?.post(note),
  };
}
