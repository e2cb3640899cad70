import type { Conversation } from '../../conversation/conversation';

/** The messages that the server has from before the first entry. */
export interface ServerHistory {
  /** Fetches one page, unless one is on its way. It never rejects. */
  load(): Promise<void>;
  /** Like `load`, but after a failure it waits for the visitor to ask. */
  loadAhead(): void;
}

export function createServerHistory({ connection, stage, transcript }: Conversation): ServerHistory {
  let loading: Promise<void> | undefined;
  let isStuck = false;

  async function fetchPage(): Promise<void> {
    const [first] = transcript.entries.peek();
    try {
      await connection.backend.peek()?.loadEarlier?.();
    } catch {
      // The button stays, to try again.
    }
    isStuck = transcript.entries.peek()[0] === first;
  }

  function load(): Promise<void> {
    return (loading ??= fetchPage().finally(() => (loading = undefined)));
  }

  return {
    load,
    loadAhead() {
      if (stage.hasEarlier.peek() && !isStuck) void load();
    },
  };
}
