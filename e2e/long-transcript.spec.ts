import type { BackendHost } from '../src/backends/backend';
import { expect, expectAccessible, test } from './support/fixtures';
import { afterFrames, numbered, scrollBy, sendNumbered, startWithHistory, topOf } from './support/transcript';

const dates = (count: number) => Array.from({ length: count }, (_, index) => 1.8e12 + index * 4000);

/** Waits until just the last two screens are drawn, and gives the number of their messages. */
async function settledTail(chat): Promise<number> {
  const reaching = () =>
    chat.conversation.evaluate((view) => {
      const line = view.getBoundingClientRect().bottom - 2 * view.clientHeight;
      return [...view.querySelectorAll('.oda-chat-message')].filter(
        (message) => message.getBoundingClientRect().top < line,
      ).length;
    });
  await expect.poll(reaching).toBe(1);
  await afterFrames(chat.page);
  await expect.poll(reaching).toBe(1);
  return chat.messages.count();
}

test('an ordinary conversation is wholly in the document', async ({ chat, bot }) => {
  await chat.start();
  sendNumbered(bot, 100);
  await expect(chat.messages).toHaveCount(100);
  await expect(numbered(chat, 100)).toBeInViewport();
});

test('the document is no larger at 10,000 messages than at 1,000', async ({ chat, bot, page }) => {
  await page.clock.setFixedTime('2027-03-02T12:00:00');
  await chat.start();
  const sizeAt = async (first: number, last: number) => {
    // Each second has a limit on messages.
    await page.clock.setFixedTime(Date.parse('2027-03-02T12:00:01') + first);
    sendNumbered(bot, last, first);
    await expect(numbered(chat, last)).toBeInViewport();
    await settledTail(chat);
    return chat.conversation.locator('*').count();
  };
  const size = await sizeAt(1, 1000);
  for (let first = 1001; first < 10_000; first += 1000) expect(await sizeAt(first, first + 999)).toBe(size);
});

test('a long history draws only its tail', async ({ chat, page }) => {
  await page.addInitScript(`
    window.drawn = new Set();
    new MutationObserver(() => document.querySelectorAll('.oda-chat-message').forEach((message) => drawn.add(message)))
      .observe(document, { subtree: true, childList: true });
  `);
  await startWithHistory(chat, dates(2000));
  await expect(numbered(chat, 2000)).toBeInViewport();
  const count = await settledTail(chat);
  expect(count).toBeLessThan(40);
  // They are drawn ten at a time.
  expect(await page.evaluate('drawn.size')).toBe(Math.ceil(count / 10) * 10);
});

test('scrolling back keeps its place, reaches the first message, and returns', async ({ chat }) => {
  await startWithHistory(chat, dates(200));
  await settledTail(chat);
  /** Scrolls by `step` a number of times, and gives how far a message in view ever strayed from that. */
  const walk = (step: number) =>
    chat.conversation.evaluate(async (view, step) => {
      const top = (element: Element) => element.getBoundingClientRect().top;
      const messages = () => [...view.querySelectorAll('.oda-chat-message')];
      let strayed = 0;
      for (let turn = 0; turn < 18; turn++) {
        const watched = messages().find((message) => top(message) > top(view))!;
        const expected = top(watched) - step;
        view.scrollBy(0, step);
        for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
        strayed = Math.max(strayed, Math.abs(top(watched) - expected));
      }
      return strayed;
    }, step);
  expect(await walk(-400)).toBeLessThan(2);
  await expect(chat.messages).toHaveCount(120);
  for (let turn = 0; turn < 10; turn++) await scrollBy(chat, -2000);
  await expect(numbered(chat, 1)).toBeInViewport();
  expect(await walk(400)).toBeLessThan(2);
  for (let turn = 0; turn < 10; turn++) await scrollBy(chat, 2000);
  await expect(numbered(chat, 200)).toBeInViewport();
});

test('arrivals do not move a reader who has scrolled back', async ({ chat, bot, page }) => {
  await startWithHistory(chat, dates(200));
  await settledTail(chat);
  await scrollBy(chat, -300);
  const before = await topOf(numbered(chat, 188));
  sendNumbered(bot, 500, 201);
  await expect(chat.part('announcer')).toContainText('Message 500');
  await afterFrames(page, 10);
  expect(await topOf(numbered(chat, 188))).toBe(before);
  await chat.button('Go to the newest message').click();
  await expect(numbered(chat, 500)).toBeInViewport();
});

test('Home and End reach the ends, and buttons serve screen readers', async ({ chat, page }) => {
  await startWithHistory(chat, dates(500));
  const count = await settledTail(chat);
  await expectAccessible(page);
  await chat.button('Show earlier messages').dispatchEvent('click');
  await expect(page.locator(':focus')).toHaveText(`Message ${500 - count}`);
  await page.keyboard.press('Home');
  await expect(numbered(chat, 1)).toBeInViewport();
  await expect(chat.messages).toHaveCount(120);
  await chat.button('Show later messages').dispatchEvent('click');
  await expect(page.locator(':focus')).toHaveText('Message 121');
  await page.keyboard.press('End');
  await expect(numbered(chat, 500)).toBeInViewport();
});

test('forms, media, focus and the page’s own drawing survive leaving the view', async ({
  chat,
  bot,
  page,
}) => {
  await chat.start({
    delegate: {
      render({ msgId }: { msgId: string }) {
        if (msgId === 'own') document.getElementById(msgId)?.append(document.createElement('iframe'));
        return msgId === 'own';
      },
    },
  });
  const form = (label: string) => ({
    type: 'editForm',
    fields: [{ displayType: 'textInput', id: 'a', label }],
  });
  bot.send('Page-drawn', { msgId: 'own' });
  bot.send(form('Name'));
  bot.send({ type: 'attachment', attachment: { type: 'audio', url: '/media/chime.wav' } });
  bot.send(form('Town'));
  await page.getByLabel('Name').fill('Ada');
  await page
    .locator('audio')
    .evaluate((audio: HTMLAudioElement) => Object.assign(audio, { loop: true }).play());
  await page.getByLabel('Town').focus();
  await page.evaluate(`document.querySelector('#own iframe').contentWindow.mark = 1`);

  sendNumbered(bot, 300);
  await expect(numbered(chat, 300)).toBeInViewport();
  await expect(page.getByLabel('Name')).toBeHidden();
  await expect(page.getByLabel('Town')).toBeFocused();
  await chat.conversation.press('Home');
  await expect(page.getByLabel('Name')).toBeVisible();
  await expect(page.getByLabel('Name')).toHaveValue('Ada');
  await expect(page.locator('audio')).toHaveJSProperty('paused', false);
  expect(await page.evaluate(`document.querySelector('#own iframe').contentWindow.mark`)).toBe(1);
});

test('the server’s history loads at the top, keeps the place, and can be tried again', async ({
  chat,
  page,
}) => {
  await chat.start({
    backend: {
      connect(host: BackendHost) {
        const page = (first: number) =>
          Array.from({ length: 30 }, (_, index) => ({
            source: 'BOT' as const,
            date: 1.8e12 + first + index,
            messagePayload: { type: 'text' as const, text: `Message ${first + index}` },
          }));
        const loads = ((window as { loads?: number[] }).loads = [] as number[]);
        Object.assign(this, {
          loadEarlier() {
            const count = loads.push(0);
            if (count === 2) return Promise.reject(new Error('Down'));
            host.replay(page(count === 1 ? 31 : 1), { hasEarlier: count === 1 });
            return Promise.resolve();
          },
        });
        host.setStatus(1);
        host.replay(page(61), { hasEarlier: true });
      },
      disconnect() {},
      send: () => Promise.resolve(),
    },
  });
  await expect(chat.messages).toHaveCount(30);
  const before = await topOf(numbered(chat, 70));
  const distance = await chat.conversation.evaluate((view) => view.scrollTop - 100);
  await scrollBy(chat, -distance);
  await expect(numbered(chat, 60)).toBeAttached();
  expect(Math.abs((await topOf(numbered(chat, 70))) - before - distance)).toBeLessThan(2);
  await chat.conversation.press('Home');
  await expect.poll(() => page.evaluate('loads.length')).toBe(2);
  await scrollBy(chat, 10);
  expect(await page.evaluate('loads.length')).toBe(2);
  await chat.button('Show earlier messages').press('Enter');
  await expect(page.locator(':focus')).toHaveText('Message 30');
  await chat.conversation.press('Home');
  await expect(numbered(chat, 1)).toBeInViewport();
  await expect(chat.button('Show earlier messages')).toHaveCount(0);
});
