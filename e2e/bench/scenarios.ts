import { setTimeout as sleep } from 'node:timers/promises';
import type { Visit } from './visit';
import { ANSWER_PIECES, KIND_COUNT, markOf, message, PIECE_INTERVAL } from './workload';

export type Figures = Record<string, number>;
export type Scenario = (visit: Visit) => Promise<Figures>;

const TYPED = 'two flat whites please';
/** Longer than the wait before an announcement, so that each message pays for its own. */
const MESSAGE_INTERVAL = 200;

function sendMessage(visit: Visit, number: number): void {
  visit.send({ type: 'text', text: message(number) });
}

/** Keeps to its schedule whether or not the page keeps up. */
async function sendStream(visit: Visit, pieces: string[]): Promise<void> {
  const start = performance.now();
  const chunk = { type: 'textStream', streamId: 'answer' };
  for (const [index, text] of pieces.entries()) {
    const wait = start + index * PIECE_INTERVAL - performance.now();
    if (wait > 0) await sleep(wait);
    visit.send({ ...chunk, streamState: index ? 'running' : 'start', text });
  }
  visit.send({ ...chunk, streamState: 'end', text: pieces.join('') });
}

export const launcher: Scenario = async (visit) => {
  await visit.load('closed');
  await visit.rest();
  return { kB: await visit.weight() };
};

export const firstReply: Scenario = async (visit) => {
  await visit.load();
  await visit.say('Hello');
  sendMessage(visit, 1);
  await visit.waitForText(markOf(1));
  return { kB: await visit.weight() };
};

export const startUp: Scenario = async (visit) => {
  await visit.load();
  return { time: await visit.rest() };
};

/** Many messages at once, then single ones, then typing. */
export function burst(count: number): Scenario {
  return async (visit) => {
    await visit.load();
    const time = await visit.cost(async () => {
      for (let number = 0; number < count; number++) sendMessage(visit, number);
      await visit.waitForText(markOf(count - 1));
    });
    const memory = await visit.memory();
    const singles = await visit.cost(async () => {
      for (let number = count; number < count + KIND_COUNT; number++) {
        sendMessage(visit, number);
        await sleep(MESSAGE_INTERVAL);
      }
      await visit.waitForText(markOf(count + KIND_COUNT - 1));
    });
    await visit.evaluate('probe.textBox().focus()');
    const typing = await visit.cost(() => visit.page.keyboard.type(TYPED, { delay: 30 }));
    return { time, ...memory, message: singles / KIND_COUNT, key: typing / TYPED.length };
  };
}

export const stream: Scenario = async (visit) => {
  await visit.load();
  await visit.say('Go on');
  const time = await visit.cost(async () => {
    await visit.evaluate('probe.longestTask = 0');
    await sendStream(visit, ANSWER_PIECES);
    await visit.waitForText(markOf(-1));
  });
  return { time, longestTask: await visit.evaluate('probe.longestTask') };
};

/** The longest that a piece waits to reach the document. Plain words, as unfinished Markdown is held back. */
export const streamLag: Scenario = async (visit) => {
  await visit.load();
  await visit.say('Go on');
  await visit.rest();
  await visit.evaluate(`{
    let waitingSince;
    probe.lag = 0;
    Bots.on('message:received', ({ messagePayload }) => {
      if (messagePayload.streamState !== 'end') waitingSince ??= performance.now();
    });
    new MutationObserver(() => {
      if (waitingSince) probe.lag = Math.max(probe.lag, performance.now() - waitingSince);
      waitingSince = undefined;
    }).observe(document.querySelector('[role=log]'), { subtree: true, childList: true, characterData: true });
  }`);
  await sendStream(visit, [...Array<string>(300).fill(' more'), ` ${markOf(-1)}`]);
  await visit.waitForText(markOf(-1));
  return { lag: await visit.evaluate('probe.lag') };
};

export const restore: Scenario = async (visit) => {
  const stored = Array.from({ length: 2000 }, (_, number) => ({
    date: Date.now() - 86_400_000 + number * 5000,
    source: 'BOT',
    messagePayload: { type: 'text', text: message(number) },
  }));
  await visit.page.evaluate(
    (list) => localStorage.setItem('oda-chat-visitor-messages', list),
    JSON.stringify(stored),
  );
  const open = async () => {
    // The browser is still writing what was stored.
    await sleep(1000);
    await visit.load('history');
    await visit.waitForText(markOf(stored.length - 1));
    await visit.rest();
    return visit.evaluate<number>('probe.longestTask');
  };
  // The first load takes over the list in Oracle's format, and the second reads our own.
  return { importTask: await open(), longestTask: await open() };
};
