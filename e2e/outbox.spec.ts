import { expect, test } from './support/fixtures';

const PATIENT = {
  reconnectInterval: 0.05,
  reconnectMaxAttempts: 1000,
  i18n: { en: { retryMessage: 'Send again' } },
};
const texts = (bot) => bot.payloads.map(({ text }) => text);

async function goDown(chat) {
  chat.bot.refuse();
  chat.bot.drop();
  await expect.poll(() => chat.call('isConnected')).toBe(false);
}

test('what is sent while the link is down waits visibly, then goes once and in order', async ({
  chat,
  bot,
}) => {
  await chat.start(PATIENT);
  await goDown(chat);
  for (const text of ['one', 'two', 'three']) await chat.say(text);
  await expect(chat.conversation.getByText(/waiting/i)).toHaveCount(3);
  expect(await chat.events('message:sent')).toEqual([]);
  bot.recover();
  await expect.poll(() => texts(bot)).toEqual(['one', 'two', 'three']);
  await expect(chat.userMessages).toHaveText(['one', 'two', 'three']);
  expect(await chat.events('message:sent')).toHaveLength(3);
});

test('with history on, the outbox survives a reload', async ({ chat, bot, page }) => {
  await chat.start({ ...PATIENT, enableLocalConversationHistory: true });
  await goDown(chat);
  await chat.say('kept');
  await expect(chat.userMessages).toHaveCount(1);
  await page.reload();
  bot.recover();
  await chat.reload();
  await expect.poll(() => texts(bot)).toEqual(['kept']);
  await expect.poll(() => page.evaluate('JSON.stringify({ ...localStorage })')).not.toContain('unconfirmed');
  await chat.reload();
  await chat.say('next');
  await expect.poll(() => texts(bot)).toEqual(['kept', 'next']);
});

test('a message whose fate is unknown is marked, also after a reload, and sent again only on request', async ({
  chat,
  bot,
}) => {
  await chat.start({ ...PATIENT, enableLocalConversationHistory: true });
  bot.goSilent();
  await chat.say('did it arrive?');
  await bot.nextPayload();
  bot.recover();
  bot.drop();
  await expect(chat.button('Send again')).toBeVisible();
  await chat.reload();
  expect(texts(bot)).toHaveLength(1);
  await chat.button('Send again').click();
  await expect.poll(() => texts(bot)).toHaveLength(2);
  await expect(chat.userMessages).toHaveText(['did it arrive?']);
});

test('a message sent after the retries ran out connects again', async ({ chat, bot }) => {
  await chat.start({ reconnectMaxAttempts: 0 });
  await goDown(chat);
  await expect.poll(async () => (await chat.events('networkstatuschange')).at(-1)).toBe(3);
  bot.recover();
  await chat.say('hello again');
  expect(await bot.nextPayload()).toMatchObject({ text: 'hello again' });
});
