import type { ErrorCode } from '../../model/errors';
import type { ConnectionStatus } from '../../model/events';
import type { Message } from '../../model/message';

export type RelayedMethod = 'send' | 'suggest' | 'sendTyping' | 'end';

/** What the tabs of one user tell one another. */
export type Note =
  | { kind: 'received' | 'said' | 'revised'; id: string; message: Message }
  | { kind: 'joined' | 'present' | 'erased' | 'ended' | 'resigned' }
  | { kind: 'language'; tag: string | null }
  | { kind: 'seeking'; tab: string }
  | { kind: 'leading'; tab: string; since: number; status: ConnectionStatus }
  | {
      kind: 'call';
      id: string;
      leader: string | undefined;
      method: RelayedMethod;
      values: unknown[];
      messageId?: string;
    }
  | { kind: 'answer'; id: string; value?: unknown; error?: { code: ErrorCode; message: string } };

export interface TabChannel {
  readonly name: string;
  post(note: Note): void;
  listen(listener: (note: Note) => void): void;
  close(): void;
}

export function openTabChannel(name: string): TabChannel {
  const channel = new BroadcastChannel(name);
  let isAlone = true;

  function post(note: Note): void {
    // Copying each streamed piece for nobody would cost more than drawing it.
    if (isAlone && note.kind === 'received') return;
    try {
      channel.postMessage(note);
    } catch {
      // The channel is closed, or a custom back end's message cannot be cloned: this tab goes on alone.
    }
  }

  function listen(listener: (note: Note) => void): void {
    channel.addEventListener('message', ({ data }) => listener(data as Note));
  }

  listen(({ kind }) => {
    isAlone = false;
    if (kind === 'joined') post({ kind: 'present' });
  });
  post({ kind: 'joined' });
  return { name, post, listen, close: () => channel.close() };
}
