import { expect, expectAccessible, test } from './support/fixtures';
import { afterFrames, numbered, scrollBy, sendNumbered, startWithHistory, topOf } from './support/transcript';

const dates = (count: number) => Array.from({ length: count }, (_, index) => 1.8e12 + index * 4000);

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
    await expect(chat.messages).toHaveCount(40);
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
  await expect(chat.messages).toHaveCount(40);
  expect(await page.evaluate('drawn.size')).toBe(40);
});

test('scrolling back keeps its place, reaches the first message, and returns', async ({ chat }) => {
  await startWithHistory(chat, dates(200));
  await expect(chat.messages).toHaveCount(40);
  const pitch = (await topOf(numbered(chat, 200))) - (await topOf(numbered(chat, 190)));
  const walk = async (numbers: number[], pixels: number) => {
    for (const number of numbers) {
      const before = await topOf(numbered(chat, number));
      await scrollBy(chat, pixels);
      expect(Math.abs((await topOf(numbered(chat, number))) - before + pixels)).toBeLessThan(2);
      expect(await chat.messages.count()).toBeLessThanOrEqual(120);
    }
  };
  const steps = Array.from({ length: 18 }, (_, index) => 195 - index * 10);
  await walk(steps, -pitch);
  await scrollBy(chat, -2000);
  await expect(numbered(chat, 1)).toBeInViewport();
  await walk(steps.toReversed(), pitch);
  await scrollBy(chat, 2000);
  await expect(numbered(chat, 200)).toBeInViewport();
});

test('arrivals do not move a reader who has scrolled back', async ({ chat, bot, page }) => {
  await startWithHistory(chat, dates(200));
  await expect(chat.messages).toHaveCount(40);
  await scrollBy(chat, -600);
  const before = await topOf(numbered(chat, 180));
  sendNumbered(bot, 500, 201);
  await expect(chat.part('announcer')).toContainText('Message 500');
  await afterFrames(page, 10);
  expect(await topOf(numbered(chat, 180))).toBe(before);
  await chat.button('Go to the newest message').click();
  await expect(numbered(chat, 500)).toBeInViewport();
});

test('Home and End reach the ends, and buttons serve screen readers', async ({ chat, page }) => {
  await startWithHistory(chat, dates(500));
  await expect(chat.messages).toHaveCount(40);
  await expectAccessible(page);
  await chat.button('Show earlier messages').dispatchEvent('click');
  await expect(page.locator(':focus')).toHaveText('Message 460');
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
