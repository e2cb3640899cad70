import fc from 'fast-check';
import { agUiService } from '../demo/server/ag-ui/service';
import { dialoxService } from '../demo/server/dialox/service';
import { googleActionsService } from '../demo/server/google-actions/service';
import { watsonxService } from '../demo/server/watsonx/service';
import { BACKENDS } from './support/backends';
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

/** For each of the other back ends, a service that tells `hear` of each request before it answers. */
const LISTENERS = {
  dialox: (hear) => dialoxService({ heard: (_, action) => void hear(action) }),
  watsonx: (hear) => watsonxService(({ input }) => (hear(input), { output: { generic: [] } })),
  'google-actions': (hear) =>
    googleActionsService(async (request) => {
      hear(request);
      const richResponse = { items: [{ simpleResponse: { textToSpeech: 'Go on' } }] };
      return { status: 200, body: { payload: { google: { expectUserResponse: true, richResponse } } } };
    }),
  'ag-ui': (hear) => agUiService(({ messages }) => (hear(messages.at(-1)), [{ type: 'RUN_FINISHED' }])),
};

for (const [name, listener] of Object.entries(LISTENERS)) {
  test(`${name}, 100 messages through cuts: none lost unmarked, none doubled, none out of order`, async ({
    chat,
    server,
    guard,
    page,
  }) => {
    const proxy = await startFaultyProxy(server.port);
    const host = `127.0.0.1:${proxy.port}`;
    const all = Array.from({ length: 100 }, (_, index) => index);
    const arrived = [];
    guard.addServer(proxy);
    guard.allowNetworkErrors();
    server.mount(
      listener((heard) => {
        const number = Number(/note-(\d+)/.exec(JSON.stringify(heard))?.[1] ?? NaN);
        if (Number.isNaN(number)) return;
        // The worst moment: the server has the message, and the browser has no word of it.
        if (!arrived.includes(number) && number % 10 === plan[Math.floor(number / 10)].after) proxy.cut();
        arrived.push(number);
      }),
    );
    const posted = [];
    page.on('request', (request) =>
      posted.push(...(request.postData()?.match(/(?<=note-)\d+(?!.*(note-|end of))/) ?? []).slice(0, 1)),
    );
    await page.clock.install();
    await chat.start(
      { URI: undefined, channelId: undefined, ...BACKENDS[name](host), enableLocalConversationHistory: true },
      { csp: { 'connect-src': `ws://${host} http://${host}` } },
    );
    for (let first = 0; first < all.length; first += 10) {
      await page.evaluate(
        (numbers) => numbers.forEach((number) => Bots.sendMessage(`note-${number}`)),
        all.slice(first, first + 10),
      );
      await page.evaluate(() => Bots.sendMessage('end of round'));
      await expect(async () => {
        if (!(await chat.call('isConnected'))) await page.clock.fastForward(3000);
        expect(await page.evaluate('Object.values(localStorage).join()')).not.toContain('"hasLeft":false');
        expect(await chat.call('isConnected')).toBe(true);
      }).toPass({ intervals: [50] });
    }
    const marked = await page.evaluate(() =>
      Object.values(localStorage).flatMap((text) =>
        Number(/"unconfirmed".*?note-(\d+)/.exec(text)?.[1] ?? NaN),
      ),
    );
    await chat.call('destroy');
    proxy.close();

    // Below `fetch`, the browser repeats a request whose reused connection closed without a byte of answer.
    const sent = name === 'dialox' ? arrived : posted.map(Number);
    expect(sent).toEqual([...new Set(sent)].sort((a, b) => a - b));
    expect(arrived).toEqual(arrived.toSorted((a, b) => a - b));
    expect(all.filter((number) => !arrived.includes(number) && !marked.includes(number))).toEqual([]);
    expect(sent.length).toBeGreaterThan(20);
  });
}
