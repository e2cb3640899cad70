import type { ErrorCode } from '../../model/errors';
import type { ConnectionStatus } from '../../model/events';
import type { Message } from '../../model/message';

export type RelayedMethod = 'send' | 'suggest' | 'sendTyping' | 'end';

/** What the tabs of one user tell one another. */
export type Note =
  | { kind: 'received' | 'said' | 'revised'; id: string; message: Message }
  | { kind: 'erased' | 'ended' | 'resigned' }
  | { kind: 'language'; tag: string | null }
  | { kind: 'seeking'; tab: string }
  | { kind: 'leading'; tab: string; since: number; status: ConnectionStatus }
  | { kind: 'call'; id: string; leader: string | undefined; method: RelayedMethod; values: unknown[] }
  | { kind: 'answer'; id: string; value?: unknown; error?: { code: ErrorCode; message: string } };

export interface TabChannel {
  readonly name: string;
  post(note: Note): void;
  listen(listener: (note: Note) => void): void;
  close(): void;
}

export function openTabChannel(name: string): TabChannel {
  const channel = new BroadcastChannel(name);
  return {
    name,
    post(note) {
      try {
        channel.postMessage(note);
      } catch {
        // The channel is closed, or a custom back end's message cannot be cloned: this tab goes on alone.
      }
    },
    listen: (listener) => channel.addEventListener('message', ({ data }) => listener(data as Note)),
    close: () => channel.close(),
  };
}
