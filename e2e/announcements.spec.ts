import { expect, test, type Chat } from './support/fixtures';
import { sendChunk, sendNumbered, startWithHistory } from './support/transcript';

const choice = (label: string) => ({
  type: 'text',
  text: 'Pick',
  actions: [{ type: 'postback', label, postback: 'a' }],
});
const expectAnnounced = (chat: Chat, text: string) => expect(chat.part('announcer')).toContainText(text);

test('history is silent, and each new message is announced once as plain text', async ({
  chat,
  bot,
  page,
}) => {
  await page.addInitScript(`
    window.announced = [];
    new MutationObserver((changes) => {
      for (const { target, addedNodes } of changes)
        if (target.closest?.('[aria-live=polite], [role=log]:not([aria-live=off])'))
          announced.push(...[...addedNodes].map((node) => node.textContent));
    }).observe(document, { subtree: true, childList: true });
  `);
  await startWithHistory(chat, Array<number>(20).fill(Date.now()));
  await chat.say('Hello');
  sendChunk(bot, 'start', '**Bold**');
  for (let piece = 1; piece <= 30; piece++) {
    sendChunk(bot, 'running', ' a');
    await expect(chat.lastMessage).toHaveText(`Bold${' a'.repeat(piece)}`);
  }
  sendChunk(bot, 'end', '**Bold** answer');
  bot.send({ type: 'raw', payload: {} });
  bot.send('Same');
  bot.send('Same');
  await expect(chat.part('announcer').locator('p')).toHaveCount(3);
  bot.send({ type: 'text', text: 'Replaced', channelExtensions: { replaceMessage: true } });
  await expectAnnounced(chat, 'Replaced');
  expect(await page.evaluate('announced')).toEqual(
    ['Bold answer', 'Same', 'Same', 'Replaced'].map((text) => `Assistant said: ${text}`),
  );
  const live = ':is([aria-live], [role=status], [role=alert], [role=log])';
  await expect(page.locator(`${live} ${live}`)).toHaveCount(0);
});

test('what came while the chat was closed is not announced when it opens', async ({ chat, bot }) => {
  await chat.start({ openChatOnLoad: false });
  bot.send('Early');
  await expect(chat.badge).toHaveText('1');
  await chat.call('openChat');
  await expect(chat.messages).toHaveCount(1);
  bot.send('Late');
  await expect(chat.part('announcer')).toHaveText('Assistant said: Late');
});

test('an activity is announced once, and so is the answer that takes its place', async ({ chat, bot }) => {
  await chat.start();
  const channelExtensions = { replaceMessage: true };
  bot.send({ type: 'activity', title: 'Searching', status: 'running' });
  await expectAnnounced(chat, 'Searching');
  bot.send({ type: 'activity', title: 'Searched', status: 'done', channelExtensions });
  bot.send({ type: 'activity', title: 'Writing' });
  await expectAnnounced(chat, 'Writing');
  await expect(chat.part('announcer')).not.toContainText('Searched');
  bot.send({ type: 'text', text: 'Found it', channelExtensions });
  await expectAnnounced(chat, 'Assistant said: Found it');
});

test('of a burst only the end is announced, and the region does not grow', async ({ chat, bot }) => {
  await chat.start();
  for (const last of [100, 200]) {
    sendNumbered(bot, last, last - 99);
    await expectAnnounced(chat, `Message ${last}`);
    await expect(chat.part('announcer').locator('p')).toHaveCount(12);
  }
});

test('a failed upload is announced', async ({ chat, page }) => {
  await chat.start();
  await page.evaluate(`Bots.sendAttachment(new File([], 'a.txt')).catch(() => {})`);
  await expectAnnounced(chat, 'It is empty.');
});

test('focusOnNewMessage: "input" returns from a pressed action to the text box', async ({ chat, bot }) => {
  await chat.start({ focusOnNewMessage: 'input' });
  bot.send(choice('First'));
  await chat.button('First').click();
  bot.send(choice('Second'));
  await expect(chat.input).toBeFocused();
});

test('focusOnNewMessage: "action" goes to the first action, else the text box', async ({ chat, bot }) => {
  await chat.start({ focusOnNewMessage: 'action' });
  await chat.say('Hello');
  bot.send(choice('First'));
  await expect(chat.button('First')).toBeFocused();
  await chat.page.keyboard.press('Enter');
  bot.send('Thanks');
  await expect(chat.input).toBeFocused();
});

test('focusOnNewMessage: "action" finds a reply that came just before the announcement', async ({
  chat,
  bot,
  page,
}) => {
  const received = (count: number) =>
    expect.poll(() => page.evaluate('Bots.getConversationHistory().messagesCount')).toBe(count);
  await page.clock.install();
  await chat.start({ focusOnNewMessage: 'action' });
  await chat.input.focus();
  await page.clock.pauseAt(Date.now() + 5000);
  bot.send('One moment');
  await received(1);
  await page.clock.runFor(149);
  bot.send(choice('First'));
  await received(2);
  await page.clock.runFor(500);
  await expect(chat.button('First')).toBeFocused();
});

test('focus stays in the transcript when its control is taken away', async ({ chat, bot }) => {
  await chat.start();
  bot.send(choice('First'));
  await expectAnnounced(chat, 'First');
  await chat.button('First').focus();
  bot.send({ type: 'text', text: 'Withdrawn', channelExtensions: { replaceMessage: true } });
  await expect(chat.conversation).toBeFocused();
});

test('a reply takes no focus from the page, a draft or a form', async ({ chat, bot, page }) => {
  await chat.start({ focusOnNewMessage: 'action' }, { html: '<input aria-label="Search">' });
  bot.send({ type: 'editForm', fields: [{ displayType: 'textInput', id: 'a', label: 'Name' }] });
  for (const [index, field] of [page.getByLabel('Search'), chat.input, page.getByLabel('Name')].entries()) {
    await field.fill('Half a');
    bot.send(choice(`Choice ${index}`));
    await expectAnnounced(chat, `Choice ${index}`);
    await expect(field).toBeFocused();
  }
});

test.describe('on a phone', () => {
  test.use({ hasTouch: true, isMobile: true, viewport: { width: 390, height: 844 } });

  test('a reply raises no keyboard', async ({ chat, bot }) => {
    await chat.start();
    bot.send(choice('First'));
    await chat.button('First').tap();
    bot.send('Thanks');
    await expectAnnounced(chat, 'Thanks');
    await expect(chat.input).not.toBeFocused();
  });
});

test('erasing the conversation takes its last announcement too', async ({ chat, bot }) => {
  await chat.start();
  bot.send('Your balance is 12');
  await expect(chat.part('announcer')).toContainText('balance');
  await chat.call('clearConversationHistory');
  expect(await chat.part('announcer').textContent()).toBe('');
});
