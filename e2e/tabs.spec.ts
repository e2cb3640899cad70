import { expect, test } from './support/fixtures';

const HISTORY = { enableLocalConversationHistory: true };
const withoutLocks = () => delete Navigator.prototype.locks;
const texts = (bot) => bot.payloads.map(({ text }) => text);

for (const [name, before] of [
  ['with Web Locks', undefined],
  ['on plain HTTP', withoutLocks],
]) {
  test.describe(name, () => {
    test('two tabs share one socket and each message once', async ({ chat, bot }) => {
      await chat.start(HISTORY, { before });
      const second = await chat.openTab();
      // Without the locks, a slow first tab may be taken for gone, which hands the socket over once.
      const connections = bot.connections.length;
      expect(await second.call('isConnected')).toBe(true);
      await chat.say('one');
      await bot.nextPayload();
      await second.say('two');
      await bot.nextPayload();
      bot.send('reply');
      for (const tab of [chat, second]) {
        await expect(tab.messages).toHaveText(['one', 'two', 'reply']);
        expect(await tab.events('message:received')).toHaveLength(1);
      }
      expect(bot.connections).toHaveLength(before ? connections : 1);
      for (const tab of [chat, second]) {
        await tab.reload();
        await expect(tab.messages).toHaveText(['one', 'two', 'reply']);
      }
      expect(texts(bot)).toEqual(['one', 'two']);
    });

    test('one of the others takes over when the leader closes', async ({ chat, bot }) => {
      await chat.start({}, { before });
      const others = [await chat.openTab(), await chat.openTab()];
      await chat.page.close();
      await others[0].say('still here');
      expect(await bot.nextPayload()).toMatchObject({ text: 'still here' });
      bot.send('good');
      for (const tab of others) await expect(tab.messages).toHaveText(['still here', 'good']);
      expect(bot.clients).toHaveLength(1);
    });
  });
}

test('a leader that hangs is replaced, and follows when it wakes', async ({ chat, bot, context }) => {
  await chat.start();
  const second = await chat.openTab();
  const debug = await context.newCDPSession(chat.page);
  await debug.send('Debugger.enable');
  await debug.send('Debugger.pause');
  await second.say('anyone?');
  expect(await bot.nextPayload()).toMatchObject({ text: 'anyone?' });
  await debug.send('Debugger.disable');
  await chat.say('back');
  await expect.poll(() => texts(bot)).toEqual(['anyone?', 'back']);
  await expect(second.userMessages).toHaveText(['anyone?', 'back']);
  expect(bot.clients).toHaveLength(1);
});

test('language, clearing and ending stay in step', async ({ chat, bot }) => {
  await chat.start({
    multiLangChat: { supportedLangs: [{ lang: 'en' }, { lang: 'fr' }] },
    i18n: { fr: { chatTitle: 'Aide' } },
  });
  const second = await chat.openTab();
  await second.call('setPrimaryChatLanguage', 'fr');
  await expect(chat.title).toHaveText('Aide');
  bot.send('soon gone');
  await expect(second.messages).toHaveCount(1);
  await second.call('clearConversationHistory');
  await expect(chat.messages).toHaveCount(0);
  await second.call('endChat');
  for (const tab of [chat, second]) await expect.poll(() => tab.events('chatend')).toHaveLength(1);
  await expect.poll(() => bot.clients).toEqual([]);
});

test('a waiting message that two tabs hold is sent once', async ({ chat, bot, page }) => {
  await chat.start({ ...HISTORY, reconnectInterval: 0.05, reconnectMaxAttempts: 1000 }, { connect: false });
  bot.refuse();
  await page.evaluate('Bots.connect(), Bots.sendMessage("once")');
  const second = await chat.openTab();
  await expect(second.userMessages).toContainText(['once']);
  bot.recover();
  await second.call('connect');
  await second.say('after');
  await expect.poll(() => texts(bot)).toEqual(['once', 'after']);
});

test('another user, or enableTabsSync: false, connects alone', async ({ chat, bot }) => {
  await chat.start({ reconnectMaxAttempts: 0 });
  const stranger = await chat.openTab({ userId: 'someone-else' });
  const loner = await chat.openTab({ enableTabsSync: false });
  expect(bot.connections).toHaveLength(3);
  await stranger.say('private');
  await loner.say('alone');
  await expect.poll(() => texts(bot)).toEqual(['private', 'alone']);
  await expect(chat.messages).toHaveCount(0);
});
