import { asArray, parseJson } from '../../model/json';
import { LIMITS } from '../../model/limits';
import type { History } from '../history/history';

const KEY = 'messages:taken';
/** How long a tab that may be frozen is waited for. */
const PATIENCE = 10_000;

/**
 * Every tab restores a waiting message from the shared storage, and only one may send it. This calls `send`
 * unless another tab has. `send` gives whether the message left.
 */
export async function sendUnlessTaken(
  history: History,
  id: string,
  send: () => Promise<boolean>,
): Promise<void> {
  const taken = (): unknown[] => asArray(parseJson(history.recall(KEY)));
  const note = (ids: unknown[]): void => history.keep(KEY, JSON.stringify(ids.slice(-LIMITS.outboxLength)));

  async function take(): Promise<void> {
    if (taken().includes(id)) return;
    note([...taken(), id]);
    if (!(await send())) note(taken().filter((other) => other !== id));
  }

  try {
    // Tabs come online in the same instant, and storage is slow to show one what another wrote.
    await navigator.locks.request(id, { signal: AbortSignal.timeout(PATIENCE) }, take);
  } catch {
    // Plain HTTP has no locks.
    await take();
  }
}
