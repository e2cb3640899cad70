import { expect, expectAccessible, test } from './support/fixtures';
import {
  afterFrames,
  expectAtEnd,
  numbered,
  scrollBy,
  sendChunk,
  sendNumbered,
  topOf,
} from './support/transcript';

const PICTURE = '<svg xmlns="http://www.w3.org/2000/svg" width="200" height="300"/>';
const NEWEST = 'Go to the newest message';

test.beforeEach(async ({ chat, bot }) => {
  await chat.start();
  sendNumbered(bot, 30);
  await expect(chat.messages).toHaveCount(30);
  await expectAtEnd(chat);
});

for (const isReading of [false, true]) {
  test(`a late picture ${isReading ? 'does not move the reader' : 'does not stop the following'}`, async ({
    chat,
    bot,
    page,
  }) => {
    let release = () => {};
    const released = new Promise<void>((resolve) => (release = resolve));
    await page.route('**/late.svg', async (route) => {
      await released;
      await route.fulfill({ contentType: 'image/svg+xml', body: PICTURE });
    });
    bot.send('![Late](/late.svg)');
    sendNumbered(bot, isReading ? 60 : 31, 31);
    await expect(numbered(chat, isReading ? 60 : 31)).toBeInViewport();
    if (isReading) await scrollBy(chat, -200);
    const watched = numbered(chat, isReading ? 50 : 31);
    const before = await topOf(watched);
    release();
    await expect(chat.conversation.getByAltText('Late')).toHaveJSProperty('naturalHeight', 300);
    await afterFrames(page);
    expect(Math.abs((await topOf(watched)) - before)).toBeLessThan(2);
    await expect(chat.button(NEWEST)).toHaveCount(Number(isReading));
  });
}

test('a stream leaves the view where the reader put it, and a button leads on', async ({
  chat,
  bot,
  page,
}) => {
  const lines = (count: number) => 'Line\n'.repeat(count);
  sendChunk(bot, 'start', `${lines(100)}Half`);
  await expect(chat.lastMessage).toContainText('Half');
  await expectAtEnd(chat);
  await chat.conversation.hover();
  await page.mouse.wheel(0, -300);
  await expect(chat.button(NEWEST)).toBeInViewport();
  await afterFrames(page, 20);
  const before = await topOf(chat.lastMessage);
  for (let piece = 0; piece < 100; piece++) sendChunk(bot, 'running', lines(1));
  sendChunk(bot, 'end', `${lines(200)}Done`);
  await expect(chat.lastMessage).toContainText('Done');
  await afterFrames(page);
  expect(await topOf(chat.lastMessage)).toBe(before);
  await expectAccessible(page);
  await chat.button(NEWEST).click();
  await expectAtEnd(chat);
  await expect(chat.button(NEWEST)).toHaveCount(0);
});

test('the button to the newest lies over a card’s actions', async ({ chat, bot }) => {
  const actions = Array.from({ length: 20 }, (_, index) => ({
    type: 'postback',
    label: 'Buy',
    postback: index,
  }));
  bot.send({ type: 'card', layout: 'vertical', cards: [{ title: 'Mug', actions }] });
  await expect(chat.button('Buy').last()).toBeInViewport();
  await scrollBy(chat, -200);
  await chat.button(NEWEST).click();
  await expectAtEnd(chat);
});

test('sending, or scrolling to the end, takes up following again', async ({ chat, bot }) => {
  await scrollBy(chat, -400);
  await chat.say('Hello');
  await expect(chat.userMessages).toBeInViewport();
  await scrollBy(chat, -400);
  await scrollBy(chat, 4000);
  sendNumbered(bot, 35, 31);
  await expect(numbered(chat, 35)).toBeInViewport();
});

test('a growing and shrinking text box does not stop the following', async ({ chat, bot, page }) => {
  for (const text of ['1\n2\n3\n4', '1\n2\n3\n4 and more', '1\n2', '']) {
    await chat.input.fill(text);
    await afterFrames(page);
    await expectAtEnd(chat);
  }
  bot.send('Message 31');
  await expect(numbered(chat, 31)).toBeInViewport();
});

test('the keyboard scrolls', async ({ chat }) => {
  await chat.conversation.evaluate((view) =>
    view.addEventListener(
      'scrollend',
      () => (view.dataset.rests = String(view.scrollHeight - view.scrollTop > 1.5 * view.clientHeight)),
    ),
  );
  await chat.conversation.press('PageUp');
  await expect(chat.conversation).toHaveAttribute('data-rests', 'true');
  await expect(numbered(chat, 30)).not.toBeInViewport();
  await chat.conversation.press('End');
  await expect(numbered(chat, 30)).toBeInViewport();
});

test('closing and opening keeps the place, or the end', async ({ chat, bot, page }) => {
  await chat.call('closeChat');
  sendNumbered(bot, 35, 31);
  await expect(chat.badge).toHaveText('5');
  await chat.call('openChat');
  await expect(numbered(chat, 35)).toBeInViewport();
  await scrollBy(chat, -500);
  const position = () => chat.conversation.evaluate((view) => view.scrollTop);
  const before = await position();
  await chat.call('closeChat');
  await expect(chat.conversation).toBeHidden();
  await chat.call('openChat');
  await afterFrames(page);
  expect(await position()).toBe(before);
});

test('scrollToAnswerStart opens a long answer at its start, whole or streamed', async ({
  chat,
  bot,
  page,
}) => {
  const long = `${'Line\n'.repeat(60)}Done`;
  const expectAtAnswerStart = async () => {
    await expect(chat.lastMessage).toContainText('Done');
    await expect(chat.button(NEWEST)).toBeVisible();
    await afterFrames(page);
    expect(Math.abs((await topOf(chat.lastMessage)) - (await topOf(chat.conversation)))).toBeLessThan(2);
  };
  await chat.reload({ scrollToAnswerStart: true });
  await chat.say('Tell me');
  await bot.nextPayload();
  bot.send(long);
  await expectAtAnswerStart();
  await chat.button(NEWEST).click();
  bot.send('Short');
  await expect(chat.lastMessage).toHaveText('Short');
  await expectAtEnd(chat);

  await chat.say('More');
  await bot.nextPayload();
  sendChunk(bot, 'start', 'Line\n');
  await expect(chat.lastMessage).toHaveText('Line');
  await expectAtEnd(chat);
  sendChunk(bot, 'running', long);
  await expectAtAnswerStart();
});
