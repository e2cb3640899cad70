/** The promises of docs/performance.md that need no stopwatch. Those on DOM size are in long-transcript.spec.ts. */
import { expect, test } from './support/fixtures';
import { afterFrames, numbered, sendChunk, sendNumbered, startWithHistory } from './support/transcript';

test('an idle, closed widget runs nothing but its heartbeat', async ({ chat, bot, page }) => {
  await page.clock.install();
  await chat.start(
    { timestampHeaderMode: 'relative' },
    {
      before: () => {
        const record = Object.assign(window, { wakeUps: 0, unanswered: 0 });
        const { send } = WebSocket.prototype;
        const notePong = ({ data }) => void (data.includes('"pong"') && record.unanswered--);
        WebSocket.prototype.send = function (data: string) {
          if (data.includes('"ping"')) record.unanswered++;
          this.addEventListener('message', notePong);
          send.call(this, data);
        };
        for (const name of ['setTimeout', 'setInterval', 'requestAnimationFrame'] as const) {
          const schedule = window[name].bind(window) as any;
          const counted = (run: () => void, delay: number) =>
            schedule(() => (record.wakeUps++, run()), delay);
          Object.assign(window, { [name]: counted });
        }
      },
    },
  );
  await chat.say('Hello');
  bot.send('Welcome');
  await expect(chat.botMessages).toHaveCount(1);
  await chat.call('closeChat');
  await expect(chat.conversation).toBeHidden();

  const idle = async (seconds: number) => {
    // In short steps, so that each ping is answered in time.
    for (let passed = 0; passed < seconds; passed += 5) {
      await expect.poll(() => page.evaluate('unanswered')).toBe(0);
      await page.clock.runFor(5000);
    }
  };
  await idle(10);
  await page.evaluate('wakeUps = 0');
  const pingsBefore = bot.pings.length;
  await idle(130);
  const wakeUps = await page.evaluate<number>('wakeUps');
  expect(wakeUps).toBeGreaterThan(0);
  await expect.poll(() => bot.pings.length - pingsBefore).toBeGreaterThanOrEqual(wakeUps);
  expect(bot.connections).toHaveLength(1);
  expect(await page.evaluate('document.getAnimations().length')).toBe(0);
});

for (const build of ['classic', 'cdn'] as const) {
  test(`loading and opening shift no layout on the page (${build})`, async ({ chat, bot, page }) => {
    await chat.load({ build, html: '<p>Words of the page</p>'.repeat(15) });
    await afterFrames(page);
    const extent = () => page.evaluate('[document.body.offsetHeight, document.documentElement.scrollWidth]');
    const before = await extent();
    await page.evaluate(`
      window.shifts = [];
      new PerformanceObserver((list) => shifts.push(...list.getEntries().flatMap(({ sources }) => sources)))
        .observe({ type: 'layout-shift', buffered: true });
    `);
    await chat.create({ openChatOnLoad: false });
    await expect(chat.launcher).toBeVisible();
    await afterFrames(page);
    expect(await page.evaluate('shifts.length')).toBe(0);

    await chat.call('openChat');
    bot.send('Welcome');
    await expect(chat.messages).toBeVisible();
    await afterFrames(page);
    expect(
      await page.evaluate(
        `shifts.filter(({ node }) => document.querySelector('main').contains(node)).length`,
      ),
    ).toBe(0);
    expect(await extent()).toEqual(before);
  });
}

test('saving a message writes that message alone, and a stream only at its end', async ({
  chat,
  bot,
  page,
}) => {
  await startWithHistory(chat, Array<number>(500).fill(Date.now()));
  await expect(numbered(chat, 500)).toBeVisible();
  await page.evaluate(`
    window.writes = [];
    const { setItem } = Storage.prototype;
    Storage.prototype.setItem = function (key, value) {
      if (value.includes('Fresh') || value.includes('Message 1"')) writes.push(value);
      setItem.call(this, key, value);
    };
    0
  `);
  bot.send('Fresh');
  sendChunk(bot, 'start', 'Fresh');
  for (let piece = 0; piece < 50; piece++) sendChunk(bot, 'running', ' piece');
  sendChunk(bot, 'end', 'Fresh answer');
  await expect(chat.lastMessage).toHaveText('Fresh answer');
  const writes = await page.evaluate<string[]>('writes');
  expect(writes).toHaveLength(2);
  expect(writes.join('').length).toBeLessThan(1000);
});

test('messages that have left the view are freed', async ({ chat, bot, page }) => {
  await chat.start();
  sendNumbered(bot, 50);
  await expect(chat.messages).toHaveCount(50);
  await page.evaluate(
    `window.early = [...document.querySelectorAll('.oda-chat-message')].map((node) => new WeakRef(node)); 0`,
  );
  sendNumbered(bot, 500, 51);
  await page.waitForFunction(() =>
    document.querySelector('[role=log]')?.textContent?.includes('Message 500'),
  );
  await expect
    .poll(async () => {
      await page.requestGC();
      return page.evaluate('early.filter((reference) => reference.deref()).length');
    })
    .toBe(0);
});
