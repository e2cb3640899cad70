import { expect, test } from './support/fixtures';

test('beforeDisplay changes or drops a reply, and the event carries the result', async ({
  chat,
  bot,
  guard,
}) => {
  guard.allowError(/"beforeDisplay" delegate threw/);
  await chat.start({
    delegate: {
      beforeDisplay(message) {
        const { text } = message.messagePayload;
        message.messagePayload.text = text.toUpperCase();
        if (text === 'throws') throw new Error('a fault of the page');
        return text === 'dropped' ? null : message;
      },
    },
  });
  for (const text of ['changed', 'dropped', 'throws']) bot.send(text);
  bot.send({ type: 'textStream', streamId: 's', streamState: 'start', text: 'stream' });
  bot.send({ type: 'textStream', streamId: 's', streamState: 'end', text: 'streamed' });
  await expect(chat.botMessages).toHaveText(['CHANGED', 'throws', 'STREAMED']);
  const texts = (await chat.events('message:received')).map((message) => message.messagePayload.text);
  expect(texts).toEqual(['CHANGED', 'throws', 'stream', 'STREAMED']);
});

test('beforeSend and beforePostbackSend each change or drop their own kind', async ({ chat, bot }) => {
  await chat.start({
    delegate: {
      beforeSend: (message) =>
        message.messagePayload.text !== 'dropped' && { ...message, profile: { plan: 'gold' } },
      beforePostbackSend: (message) => ({
        ...message,
        messagePayload: { ...message.messagePayload, postback: 'changed' },
      }),
    },
  });
  await chat.say('dropped');
  await chat.say('kept');
  expect(await bot.nextFrame()).toMatchObject({
    messagePayload: { text: 'kept' },
    profile: { plan: 'gold' },
  });
  bot.send({ type: 'text', text: 'Pick', actions: [{ type: 'postback', label: 'Tea', postback: 'tea' }] });
  await chat.button('Tea').click();
  const frame = await bot.nextFrame();
  expect(frame.messagePayload).toEqual({ type: 'postback', text: 'Tea', postback: 'changed' });
  expect(frame.profile).toBeUndefined();
  await expect(chat.userMessages).toHaveText(['kept', 'Tea']);
});

test('setDelegate replaces the delegates, and without an argument removes them', async ({ chat, bot }) => {
  await chat.start();
  await chat.call('setDelegate', {
    beforeSend: () => ({ messagePayload: { type: 'text', text: 'replaced' } }),
  });
  await chat.say('one');
  await chat.call('setDelegate');
  await chat.say('two');
  await expect.poll(() => bot.payloads.map(({ text }) => text)).toEqual(['replaced', 'two']);
});

test('beforeEndConversation can keep the conversation from ending', async ({ chat, bot, page }) => {
  await chat.start({
    delegate: {
      beforeEndConversation: (message) =>
        window.mayEnd ? Promise.resolve(message) : Promise.reject(new Error('no')),
    },
  });
  await chat.call('endChat');
  expect(await chat.call('isConnected')).toBe(true);
  await page.evaluate('window.mayEnd = true');
  await chat.call('endChat');
  expect(bot.payloads).toEqual([{ type: 'closeSession' }]);
  expect(await chat.events('chatend')).toHaveLength(1);
});

test('a slow beforeEndConversation does not end the next user’s conversation', async ({
  chat,
  bot,
  page,
}) => {
  await chat.start({
    delegate: {
      beforeEndConversation: (message) => new Promise((resolve) => (window.agree = () => resolve(message))),
    },
  });
  await page.evaluate('void (window.ending = Bots.endChat())');
  await chat.call('connect', { userId: 'next' });
  await page.evaluate('agree(), ending');
  expect(await chat.call('isConnected')).toBe(true);
  expect(bot.payloads).toEqual([]);
});

test('an async beforeSend is reported, and the message goes unchanged', async ({ chat, bot, guard }) => {
  await chat.start({ delegate: { beforeSend: async () => null } });
  await chat.say('Hello');
  expect(await bot.nextPayload()).toEqual({ type: 'text', text: 'Hello' });
  await expect
    .poll(() => guard.warnings)
    .toEqual([expect.stringContaining('"beforeSend" delegate gave a promise')]);
});
