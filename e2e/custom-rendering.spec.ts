import type { Message } from '../src/model/message';
import { expect, test } from './support/fixtures';
import { sendChunk } from './support/transcript';

/** Notes each offer, and draws the messages that mention "own". */
function render({ msgId = '', messagePayload }: Message) {
  const notes = ((window as { offers?: string[] }).offers ??= []);
  const placeholder = document.getElementById(msgId);
  notes.push(`${messagePayload.type} ${placeholder ? 'placed' : 'missing'}`);
  if (!JSON.stringify(messagePayload).includes('own')) return false;
  placeholder?.append(Object.assign(document.createElement('em'), { textContent: 'Drawn by the page' }));
  return true;
}

for (const shadowDom of [false, true]) {
  test(`the page draws in a placeholder that it can find (shadowDom: ${shadowDom})`, async ({
    chat,
    bot,
    page,
  }) => {
    await chat.start({ shadowDom, delegate: { render } }, { css: 'em { color: rgb(1, 2, 3) }' });
    bot.send('own', { msgId: 'first' });
    bot.send('own, without an id', { msgId: undefined });
    bot.send('Ours', { msgId: 'third' });
    await expect(chat.lastMessage).toHaveText('Ours');
    await expect(page.locator('#first em')).toBeInViewport();
    await expect(page.locator('em')).toHaveCount(2);
    await expect(page.locator('#first em')).toHaveCSS('color', 'rgb(1, 2, 3)');
    await expect(page.locator('#third')).toHaveCount(0);
    await expect(chat.part('message-bubble')).toHaveCount(1);
    await chat.say('Hello');
    await expect(chat.userMessages).toHaveText(['Hello']);
    expect(await page.evaluate('offers')).toEqual(Array(4).fill('text placed'));
    await chat.call('destroy');
    await expect(page.locator('em')).toHaveCount(0);
  });
}

test('the page is asked while the chat is closed', async ({ chat, bot, page }) => {
  await chat.start({ openChatOnLoad: false, delegate: { render } });
  bot.send('own');
  await expect(page.locator('em')).toBeAttached();
  await chat.launcher.click();
  await expect(page.locator('em')).toBeVisible();
  expect(await page.evaluate('offers')).toEqual(['text placed']);
});

test('a stream is offered once, at its end', async ({ chat, bot, page }) => {
  await chat.start({ delegate: { render } });
  sendChunk(bot, 'start', 'My own');
  await expect(chat.messages).toHaveText(['My own']);
  sendChunk(bot, 'end', 'My own answer');
  await expect(chat.messages).toHaveText(['Drawn by the page']);
  expect(await page.evaluate('offers')).toEqual(['textStream placed']);
});

test('a raw message leaves no trace unless the page draws it', async ({ chat, bot }) => {
  for (const delegate of [undefined, { render }]) {
    await chat.start({ delegate, icons: { avatarBot: '/products/mug.svg' } });
    bot.send({ type: 'raw', payload: 1 });
    await expect.poll(() => chat.events('message:received')).toHaveLength(1);
    await chat.say('Hello');
    await expect(chat.messages).toHaveText(['Hello']);
    await expect(chat.part('message-block').first()).toContainClass('oda-chat-right');
  }
  bot.send({ type: 'raw', payload: 'own' });
  await expect(chat.botMessages).toHaveText(['Drawn by the page']);
});

test('a replacement is offered anew, and takes the page’s drawing away', async ({ chat, bot }) => {
  await chat.start({ delegate: { render } });
  bot.send('own');
  await expect(chat.messages).toHaveText(['Drawn by the page']);
  bot.send({ type: 'text', text: 'Ours', channelExtensions: { replaceMessage: true } });
  await expect(chat.messages).toHaveText(['Ours']);
});

test('a delegate that throws leaves the message to the widget', async ({ chat, bot, guard }) => {
  guard.allowError(/"render" delegate threw/);
  await chat.start({ delegate: { render: () => JSON.parse('{') as boolean } });
  bot.send('Ours');
  await expect(chat.messages).toHaveText(['Ours']);
});
