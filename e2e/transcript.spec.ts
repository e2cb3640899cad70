import { expect, expectAccessible, test } from './support/fixtures';
import { afterFrames, sendChunk, sendNumbered, startWithHistory, topOf } from './support/transcript';

test('messages from one sender within ten seconds share a block', async ({ chat, bot, page }) => {
  await page.clock.setFixedTime('2027-03-02T12:00:00');
  await chat.start({ i18n: { en: { skillMessage: 'Bot:', userMessage: 'Me:' } } });
  sendNumbered(bot, 2);
  await expect(chat.messages).toHaveCount(2);
  await page.clock.setFixedTime('2027-03-02T12:00:11');
  bot.send('Later');
  await expect(chat.messages).toHaveCount(3);
  await chat.say('Hello');
  const blocks = chat.part('message-block').filter({ has: chat.part('message') });
  await expect(blocks).toHaveText(['Bot:Message 1Message 2', 'Bot:Later', 'Me:Hello']);
  await expect(blocks.last()).toContainClass('oda-chat-right');
  await expect(chat.part('icon-wrapper')).toHaveCount(0);
  await expectAccessible(page);
});

test('a carousel’s message has the class that pages style it by', async ({ chat, bot }) => {
  await chat.start();
  bot.send({ type: 'card', layout: 'horizontal', cards: [{ title: 'Mug' }, { title: 'Kettle' }] });
  await expect(chat.lastMessage).toContainClass('oda-chat-message oda-chat-card-message-horizontal');
});

test('avatarBot, avatarUser and setUserAvatar put pictures beside messages', async ({ chat, bot }) => {
  await chat.start({ icons: { avatarBot: '/products/mug.svg?bot', avatarUser: '/products/mug.svg?user' } });
  await chat.say('Hello');
  await bot.nextPayload();
  bot.send('Welcome');
  await expect(chat.botMessages).toHaveCount(1);
  await expect(chat.wrapper.getByAltText('Assistant’s picture')).toHaveAttribute('src', /\?bot$/);
  await expect(chat.wrapper.getByAltText('Your picture')).toHaveAttribute('src', /\?user$/);
  await chat.call('setUserAvatar', '/products/mug.svg?new');
  await expect(chat.wrapper.getByAltText('Your picture')).toHaveAttribute('src', /\?new$/);
});

test('the typing indicator shows until the reply, with the page’s icon and size', async ({ chat, bot }) => {
  await chat.start({ icons: { typingIndicator: '/products/mug.svg' } });
  await chat.call('setChatBubbleIconSize', '44px', '22px');
  await chat.say('Hello');
  await expect(chat.typingCue.locator('img')).toHaveCSS('width', '44px');
  await expect(chat.typingCue.locator('img')).toHaveCSS('height', '22px');
  bot.send('Welcome');
  await expect(chat.typingCue).toHaveCount(0);
});

test('showTypingIndicator: false shows none', async ({ chat, bot }) => {
  await chat.start({ showTypingIndicator: false });
  await chat.say('Hello');
  await bot.nextPayload();
  await expect(chat.userMessages).toHaveCount(1);
  await expect(chat.typingCue).toHaveCount(0);
});

test('showPrevConvStatus marks where the restored conversation ends', async ({ chat, bot }) => {
  await startWithHistory(chat, [Date.now()]);
  await expect(chat.part('previous-chats')).toBeVisible();
  bot.send('New');
  await expect(chat.conversation).toContainText(/Message 1Earlier conversation ends here.*New/);
  await expect(chat.part('previous-chats')).toHaveCount(1);
  await chat.reload({ showPrevConvStatus: false });
  await expect(chat.messages).toHaveCount(2);
  await expect(chat.part('previous-chats')).toHaveCount(0);
});

test('conversationBeginPosition puts the first message at the bottom or the top', async ({ chat, bot }) => {
  const distanceFromTop = async (conversationBeginPosition: string) => {
    await chat.start({ conversationBeginPosition });
    bot.send('Welcome');
    return (await topOf(chat.lastMessage)) - (await topOf(chat.conversation));
  };
  expect(await distanceFromTop('bottom')).toBeGreaterThan(300);
  expect(await distanceFromTop('top')).toBeLessThan(80);
});

test('embedTopScrollId and embedBottomScrollId scroll with the messages', async ({ chat, bot, page }) => {
  await chat.start(
    { embedTopScrollId: 'above', embedBottomScrollId: 'below' },
    { html: '<p id="above">Above</p><p id="below">Below</p>' },
  );
  sendNumbered(bot, 30);
  await expect(chat.conversation).toHaveText(/^Above.*Message 1.*Message 30.*Below$/);
  await expect(page.locator('#below')).toBeInViewport();
  await expect(page.locator('#above')).not.toBeInViewport();
});

test('nothing is drawn before the chat opens, and then it is there at once', async ({ chat, bot, page }) => {
  await chat.start({ openChatOnLoad: false });
  bot.send('Welcome');
  await expect(chat.badge).toHaveText('1');
  await afterFrames(page);
  await expect(chat.messages).toHaveCount(0);
  await chat.call('openChat');
  await expect(chat.messages).toHaveText(['Welcome']);
});

test('a new message or a streamed piece changes no other message', async ({ chat, bot, page }) => {
  await chat.start();
  sendNumbered(bot, 5);
  await expect(chat.messages).toHaveCount(5);
  await page.evaluate(`
    window.changes = 0;
    const observer = new MutationObserver(() => changes++);
    for (const message of document.querySelectorAll('.oda-chat-message'))
      observer.observe(message, { subtree: true, childList: true, attributes: true, characterData: true });
  `);
  sendChunk(bot, 'start', 'One ');
  await expect(chat.lastMessage).toHaveText('One');
  sendChunk(bot, 'running', 'two');
  await expect(chat.lastMessage).toHaveText('One two');
  expect(await page.evaluate('changes')).toBe(0);
});

test('a message that throws while it is drawn costs only itself', async ({ chat, bot, page, guard }) => {
  await chat.start();
  await page.evaluate(`
    const create = document.createElementNS.bind(document);
    document.createElementNS = (space, name) => name === 'audio' ? undefined.fail : create(space, name);
    0
  `);
  bot.send({ type: 'attachment', attachment: { type: 'audio', url: '/media/chime.wav' } });
  bot.send('Still here');
  await expect(chat.messages).toHaveText(['This message couldn’t be shown.', 'Still here']);
  expect(guard.warnings).toEqual([expect.stringContaining('could not be drawn')]);
});

test('a message that waits for the link says so, until it has gone', async ({ chat, bot }) => {
  await chat.start({ reconnectInterval: 1, reconnectMaxAttempts: 50 });
  bot.refuse();
  bot.drop();
  await expect.poll(() => chat.call('isConnected')).toBe(false);
  await chat.say('Hello');
  await expect(chat.part('delivery')).toHaveText('Waiting for a connection');
  bot.recover();
  await expect(chat.part('delivery')).toHaveCount(0);
});

test('a message of unknown fate can be sent again', async ({ chat, bot, page }) => {
  await chat.start({ reconnectInterval: 1, i18n: { en: { retryMessage: 'Once more' } } });
  bot.goSilent();
  await chat.say('Hello');
  await bot.nextPayload();
  bot.drop();
  bot.recover();
  await expect(chat.part('delivery')).toContainText('This may not have arrived.');
  await expectAccessible(page);
  await chat.button('Once more').click();
  expect(await bot.nextPayload()).toMatchObject({ text: 'Hello' });
  await expect(chat.part('delivery')).toHaveCount(0);
  await expect(chat.conversation).toBeFocused();
});

test('an upload that fails gives the reason, and a retry where that can help', async ({
  chat,
  bot,
  page,
}) => {
  await chat.start();
  const upload = (size: number) =>
    page.evaluate(`Bots.sendAttachment(new File([new Uint8Array(${size})], 'a.txt')).catch(() => {})`);
  await upload(0);
  await upload(26 * 1024 * 1024);
  bot.refuse('upload', 403);
  await upload(5);
  await expect(chat.part('delivery')).toHaveText([
    'The file wasn’t sent. It is empty.',
    'The file wasn’t sent. Choose one of 25 MB or less.',
    'The file wasn’t sent. The server didn’t allow it.Retry',
  ]);
  bot.recover();
  await chat.button('Retry').click();
  expect(await bot.nextPayload()).toMatchObject({ type: 'attachment' });
});

test('an upload shows its progress and can be cancelled', async ({ chat, page }) => {
  await chat.start();
  await page.route(/attachments/, () => undefined);
  await page.evaluate(`void Bots.sendAttachment(new File(['text'], 'a.txt')).catch(() => {})`);
  await expect(chat.wrapper.getByRole('progressbar', { name: 'Uploading' })).toBeVisible();
  await chat.button('Cancel').click();
  await expect(chat.messages).toHaveCount(0);
});
