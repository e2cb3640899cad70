import { asArray, parseJson } from '../../model/json';
import { LIMITS } from '../../model/limits';
import { createTimer, type Teardown } from '../../model/teardown';
import type { History } from '../history/history';

const KEY = 'messages:taken';
/** How long a tab that may be frozen is waited for, and storage to catch up. */
const PATIENCE = 10_000;

/** Resolves once the lock is held, and lets it go later. */
function holdAWhile(name: string, teardown: Teardown): Promise<void> {
  const timer = createTimer();
  teardown.add(timer.stop);
  const over = new Promise<void>((resolve) => {
    timer.start(PATIENCE, resolve);
    teardown.add(resolve);
  });
  return new Promise((resolve) => {
    navigator.locks.request(name, () => (resolve(), over)).catch(resolve);
  });
}

/**
 * Every tab restores a waiting message from the shared storage, and only one may send it. This calls `send`
 * unless another tab has. `send` gives whether the message left.
 */
export async function sendUnlessTaken(
  { history, teardown }: { history: History; teardown: Teardown },
  id: string,
  send: () => Promise<boolean>,
): Promise<void> {
  const taken = (): unknown[] => asArray(parseJson(history.recall(KEY)));
  const note = (ids: unknown[]): void => history.keep(KEY, JSON.stringify(ids.slice(-LIMITS.outboxLength)));

  async function take(): Promise<boolean> {
    if (taken().includes(id)) return false;
    note([...taken(), id]);
    const hasLeft = await send();
    if (!hasLeft) note(taken().filter((other) => other !== id));
    return hasLeft;
  }

  /** Tabs come online in the same instant. Storage is slow to show one what another wrote, and locks are not. */
  async function takeUnderLock(): Promise<void> {
    const receipt = `${id}:sent`;
    const { held } = await navigator.locks.query();
    if (!held?.some(({ name }) => name === receipt) && (await take())) await holdAWhile(receipt, teardown);
  }

  try {
    await navigator.locks.request(id, { signal: AbortSignal.timeout(PATIENCE) }, takeUnderLock);
  } catch {
    // Plain HTTP has no locks.
    await take();
  }
}
