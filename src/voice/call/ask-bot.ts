import type { CallCommand, CallTurn } from '../../backends/backend';
import { createTimer } from '../../model/teardown';
import type { CallPorts } from './ports';

/** One turn. A reply that is late or lost is asked for once more; a refusal is not. */
export async function askBot(
  { exchange }: CallPorts,
  turn: CallTurn,
  timeout: number,
  lifetime: AbortSignal,
): Promise<CallCommand[]> {
  async function attempt(): Promise<CallCommand[]> {
    const late = new AbortController();
    const timer = createTimer();
    timer.start(timeout, () => late.abort());
    try {
      return await exchange(turn, AbortSignal.any([lifetime, late.signal]));
    } finally {
      timer.stop();
    }
  }

  return attempt().catch((error: unknown) => {
    if (lifetime.aborted || !/NetworkFailure|AbortError/.test((error as Error).name)) throw error;
    return attempt();
  });
}
