import fc from 'fast-check';
import { startFaultyProxy } from './support/faulty-proxy';
import { expect, test } from './support/fixtures';

const ROUNDS = 100;
const MESSAGES_PER_ROUND = 10;

const plan = fc.sample(
  fc.record({
    fault: fc.constantFrom('cut', 'refuse', 'stall both', 'stall down'),
    after: fc.nat(MESSAGES_PER_ROUND - 1),
  }),
  { seed: 8, numRuns: ROUNDS },
);

test('1,000 messages through 100 faults: none lost unmarked, none doubled, none out of order', async ({
  chat,
  bot,
  server,
  guard,
  page,
}) => {
  test.setTimeout(400_000);
  const proxy = await startFaultyProxy(server.port);
  guard.addServer(proxy);
  guard.allowNetworkErrors();
  await page.clock.install();
  await chat.start(
    {
      URI: `127.0.0.1:${proxy.port}`,
      reconnectInterval: 0.01,
      reconnectMaxAttempts: 1000,
      enableLocalConversationHistory: true,
      openChatOnLoad: false,
    },
    { csp: { 'connect-src': `ws://127.0.0.1:${proxy.port}` } },
  );
  let count = 0;
  const send = (amount) =>
    page.evaluate(
      (texts) => texts.forEach((text) => Bots.sendMessage(text)),
      Array.from({ length: amount }, () => String(count++)),
    );

  for (const { fault, after } of plan) {
    const connections = bot.connections.length;
    await send(after);
    if (fault === 'cut') proxy.cut();
    else if (fault === 'refuse') proxy.refuse(2);
    else proxy.stall(fault.slice('stall '.length));
    await send(MESSAGES_PER_ROUND - after);
    // Only the missing pong can tell of a stalled line.
    if (fault.startsWith('stall')) await page.clock.fastForward(10_100);
    await expect
      .poll(async () => bot.connections.length > connections && (await chat.call('isConnected')), {
        intervals: [10],
      })
      .toBe(true);
  }
  await chat.call('sendMessage', 'last', { hidden: true });
  await expect.poll(() => bot.payloads.at(-1)).toMatchObject({ text: 'last' });
  proxy.close();

  const arrived = bot.payloads.slice(0, -1).map(({ text }) => Number(text));
  const marked = await page.evaluate(() =>
    Object.values(localStorage).flatMap((entry) =>
      Number(JSON.parse(entry).unconfirmed?.message.messagePayload.text ?? NaN),
    ),
  );
  const accountedFor = new Set([...arrived, ...marked]);
  expect(arrived).toEqual([...new Set(arrived)].sort((a, b) => a - b));
  expect(
    Array.from({ length: count }, (_, index) => index).filter((index) => !accountedFor.has(index)),
  ).toEqual([]);
  expect(count).toBe(1000);
  expect(arrived.length).toBeGreaterThan(300);
  expect(arrived.length).toBeLessThan(count);
});
