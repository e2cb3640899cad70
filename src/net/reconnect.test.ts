import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { ChatError } from '../model/errors';
import { keepConnected } from './reconnect';
import { withJitter } from './timing';

const LIFETIME = 600_000;
const outage = () => new ChatError('NetworkFailure', 'down');
const advance = (milliseconds: number) => vi.advanceTimersByTimeAsync(milliseconds);

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

function start(beforeOpen: (attempt: number) => unknown = () => undefined) {
  const lives: AbortController[] = [];
  const statuses: unknown[] = [];
  const kept = keepConnected({
    interval: 4000,
    maxAttempts: 2,
    isFinal: ({ code }) => code === 'AuthRejected',
    onStatus: (status, reason) => statuses.push(reason?.code ?? status),
    async open(life) {
      const number = lives.push(life);
      await beforeOpen(number);
      return { number, lifetime: LIFETIME, check: async () => undefined };
    },
  });
  return { lives, statuses, kept, lineNumber: () => kept.use(({ number }) => number) };
}

test('jitter spreads a delay by a quarter either way', () => {
  const random = vi.spyOn(Math, 'random').mockReturnValueOnce(0).mockReturnValueOnce(1);
  expect([withJitter(4000), withJitter(4000)]).toEqual([3000, 5000]);
  random.mockRestore();
});

test('gives up after the first attempt and the retries', async () => {
  const { lives, statuses } = start(() => Promise.reject(outage()));
  await vi.runAllTimersAsync();
  expect(lives).toHaveLength(3);
  expect(statuses).toEqual([0, 0, 'NetworkFailure']);
});

test('waits the interval after each drop, and counts afresh after each open', async () => {
  const { lives, lineNumber } = start();
  await advance(0);
  for (let round = 1; round <= 5; round++) {
    lives.at(-1)!.abort(outage());
    await advance(2999);
    await expect(lineNumber()).rejects.toMatchObject({ code: 'ConnectionNone' });
    await advance(2001);
    expect(await lineNumber()).toBe(round + 1);
  }
});

test('does not retry a final error', async () => {
  const { lives, statuses } = start();
  await advance(0);
  lives[0]!.abort(new ChatError('AuthRejected', 'no'));
  expect(statuses).toEqual([1, 'AuthRejected']);
  expect(vi.getTimerCount()).toBe(0);
});

test('holds sending during a renewal, and closes the old line after the new one opened', async () => {
  const { lives, statuses, lineNumber } = start((n) => n > 1 && new Promise((done) => setTimeout(done, 500)));
  await advance(LIFETIME);
  const held = lineNumber();
  await advance(500);
  expect(await held).toBe(2);
  expect(lives[0]!.signal.aborted).toBe(false);
  await advance(2000);
  expect(lives.map(({ signal }) => signal.aborted)).toEqual([true, false]);
  expect(statuses).toEqual([1]);
});

test('keeps the old line when its successor fails', async () => {
  const { statuses, lineNumber } = start((n) => n === 2 && Promise.reject(outage()));
  await advance(LIFETIME);
  expect(await lineNumber()).toBe(1);
  await advance(LIFETIME);
  expect(await lineNumber()).toBe(3);
  expect(statuses).toEqual([1]);
});

test('stopping ends an attempt that is under way, silently', async () => {
  const { kept, lives, statuses } = start();
  kept.stop();
  await advance(0);
  expect(lives[0]!.signal.aborted).toBe(true);
  expect(statuses).toEqual([]);
  expect(vi.getTimerCount()).toBe(0);
});
