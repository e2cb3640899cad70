import { expect, test, USER_ID } from './support/fixtures';

const HISTORY = { enableLocalConversationHistory: true };
const ORACLE_KEY = `oda-chat-${USER_ID}-messages`;
const stored = (page, store = 'localStorage') => page.evaluate(`JSON.stringify({ ...${store} })`);

async function exchange(chat, ...texts) {
  for (const text of texts) {
    await chat.say(text);
    await chat.bot.nextPayload();
    chat.bot.send(`re ${text}`);
    await expect(chat.lastMessage).toHaveText(`re ${text}`);
  }
}

for (const [storageType, other] of [
  ['localStorage', 'sessionStorage'],
  ['sessionStorage', 'localStorage'],
]) {
  test(`storageType ${storageType} restores the messages and the draft, before any connection`, async ({
    chat,
    page,
  }) => {
    await chat.start({ ...HISTORY, storageType });
    await exchange(chat, 'one');
    await chat.input.fill('half a thou');
    await page.reload();
    await chat.create({ ...HISTORY, storageType }, { connect: false });
    await expect(chat.messages).toHaveText(['one', 're one']);
    await expect(chat.input).toHaveValue('half a thou');
    expect(await stored(page, other)).toBe('{}');
  });
}

test('nothing is stored without enableLocalConversationHistory, or without a user', async ({
  chat,
  page,
}) => {
  await chat.start();
  await exchange(chat, 'one');
  await chat.reload({ ...HISTORY, userId: undefined });
  await exchange(chat, 'two');
  expect(await stored(page)).toBe('{}');
});

test('drops and a reload leave each message once, and the greeting is not asked for again', async ({
  chat,
  bot,
}) => {
  await chat.start({ ...HISTORY, initUserHiddenMessage: 'Hi', reconnectInterval: 0.02 });
  await bot.nextPayload();
  await exchange(chat, 'one', 'two', 'three');
  for (let drops = 1; drops <= 5; drops++) {
    bot.drop();
    await expect.poll(() => bot.connections).toHaveLength(drops + 1);
  }
  await chat.reload();
  await exchange(chat, 'four');
  await expect(chat.messages).toHaveText(
    ['one', 'two', 'three', 'four'].flatMap((text) => [text, `re ${text}`]),
  );
  expect(bot.payloads.map(({ text }) => text)).toEqual(['Hi', 'one', 'two', 'three', 'four']);
});

test('messageCacheSizeLimit keeps the newest', async ({ chat, page }) => {
  await chat.start({ ...HISTORY, messageCacheSizeLimit: '3' });
  await exchange(chat, 'one', 'two');
  expect(await page.evaluate(() => localStorage.length)).toBe(3);
  await chat.reload();
  await expect(chat.messages).toHaveText(['re one', 'two', 're two']);
});

test('what Oracle’s releases stored opens whole, once, with its dates', async ({ chat, bot, page }) => {
  const time = Date.UTC(2025, 5, 15, 15, 6, 40);
  const text = (text) => ({ messagePayload: { type: 'text', text }, userId: USER_ID });
  const list = [
    { ...text('ISO'), date: new Date(time).toISOString(), isRead: true },
    {
      ...text('text'),
      date: 'Sun Jun 15 2025 17:06:40 GMT+0200 (Mitteleuropäische Sommerzeit)',
      source: 'BOT',
    },
    null,
    { ...text('epoch'), date: time, source: 'BOT', msgId: 'm1' },
  ];
  await chat.load();
  await page.evaluate(([key, value]) => localStorage.setItem(key, value), [ORACLE_KEY, JSON.stringify(list)]);
  await chat.create({ ...HISTORY, initUserHiddenMessage: 'Hi' });
  expect(await bot.nextPayload()).toMatchObject({ text: 'Hi' });
  bot.send('epoch', { msgId: 'm1' });
  await exchange(chat, 'new');
  await chat.reload();
  await expect(chat.userMessages).toHaveText(['ISO', 'new']);
  await expect(chat.botMessages).toHaveText(['text', 'epoch', 're new']);
  const history = await chat.call('getConversationHistory');
  expect(history).toMatchObject({
    userId: USER_ID,
    messageCount: 5,
    messagesCount: 5,
    unread: 0,
    unreadCount: 0,
  });
  expect(history.messages.slice(0, 3).map(({ date }) => date)).toEqual([time, time, time]);
  await chat.call('clearConversationHistory');
  expect(await stored(page)).toBe('{}');
});

test('the stored format opens as documented, and a damaged entry costs only itself', async ({
  chat,
  page,
}) => {
  const entries = {
    '0hp3k2mq0w0aaaa':
      '{"date":1750000000000,"message":{"messagePayload":{"type":"text","text":"mine"},"userId":"u"}}',
    '0hp3k2mq0w1aaaa': '{"date":1750000000001,"message":{"messagePay',
    '0hp3k2mq0w2aaaa':
      '{"date":"never","message":{"source":"AGENT","messagePayload":{"type":"text","text":"theirs"}},"agent":{"name":"Support"}}',
  };
  await chat.load();
  await page.evaluate(
    ([key, entries]) => {
      localStorage.setItem(key, '[{"damaged');
      for (const [id, value] of Object.entries(entries)) localStorage.setItem(`${key}:1:${id}`, value);
    },
    [ORACLE_KEY, entries],
  );
  await chat.create(HISTORY);
  await expect(chat.messages).toHaveText(['mine', 'theirs']);
  await expect(chat.conversation).toContainText('Support');
});

test('clearConversationHistory and clearAllConversationsHistory erase what they name', async ({
  chat,
  page,
}) => {
  await chat.start(HISTORY);
  await page.evaluate(() => {
    for (const key of ['oda-chat-ann-messages', 'oda-chat-ben-messages:1:a', 'page-own'])
      localStorage.setItem(key, '[]');
  });
  const keys = () => page.evaluate(() => Object.keys(localStorage).sort());
  await exchange(chat, 'one');
  await chat.call('clearConversationHistory', '', false);
  await chat.call('clearConversationHistory', 'ann');
  expect(await keys()).toEqual(['oda-chat-ben-messages:1:a', 'page-own']);
  expect(await chat.call('getConversationHistory')).toMatchObject({ messages: [] });
  await expect(chat.messages).toHaveCount(2);
  await exchange(chat, 'two');
  await chat.call('clearAllConversationsHistory');
  expect(await keys()).toEqual(['page-own']);
  await expect(chat.messages).toHaveCount(0);
  expect(await chat.events('click:erase')).toHaveLength(1);
});

test('each user has their own, also when the token names them', async ({ chat }) => {
  await chat.start(HISTORY);
  await exchange(chat, 'first user');
  await chat.call('connect', { userId: 'second' });
  await expect(chat.messages).toHaveCount(0);
  await exchange(chat, 'second user');
  await chat.start({ ...HISTORY, userId: 'second' }, { clientAuth: true, connect: false });
  await expect(chat.userMessages).toHaveText(['second user']);
});

test('a conversationHistoryProvider is read, appended to and cleared', async ({ chat, page }) => {
  await chat.start({
    storageType: 'custom',
    threadId: 't1',
    conversationHistoryProvider: {
      getMessages: async ({ threadId }) => ({
        messages: [{ source: 'BOT', messagePayload: { type: 'text', text: threadId } }],
      }),
      saveMessage: (message) => (window.saved ??= []).push(message.messagePayload.text),
      deleteMessages: (query) => (window.deleted = query),
    },
  });
  await exchange(chat, 'one');
  await expect(chat.messages).toHaveText(['t1', 'one', 're one']);
  expect(await stored(page)).toBe('{}');
  await chat.call('clearConversationHistory');
  expect(await page.evaluate('[saved, deleted]')).toEqual([['one', 're one'], { threadId: 't1' }]);
});

test('a password is not stored, even while it waits or when the bot echoes it', async ({
  chat,
  bot,
  page,
}) => {
  const form = (defaultValue) => ({
    type: 'editForm',
    fields: [{ displayType: 'textInput', id: 'pin', label: 'PIN', inputStyle: 'password', defaultValue }],
    actions: [{ type: 'submitForm', label: 'Sign in' }],
  });
  await chat.start({ ...HISTORY, reconnectInterval: 0.05, reconnectMaxAttempts: 1000 });
  bot.send(form());
  await page.getByLabel('PIN').fill('hunter2');
  bot.refuse();
  bot.drop();
  await expect.poll(() => chat.call('isConnected')).toBe(false);
  await chat.button('Sign in').click();
  expect(await stored(page)).not.toContain('hunter2');
  bot.recover();
  expect(await bot.nextPayload()).toMatchObject({ submittedFields: { pin: 'hunter2' } });
  bot.send(form('hunter2'));
  await expect(chat.botMessages).toHaveCount(2);
  expect(await stored(page)).not.toContain('hunter2');
});

test('blocked storage does not stop the chat', async ({ chat }) => {
  await chat.start(HISTORY, {
    before() {
      for (const name of ['localStorage', 'sessionStorage']) {
        Object.defineProperty(window, name, {
          get() {
            throw new DOMException('Blocked', 'SecurityError');
          },
        });
      }
    },
  });
  await exchange(chat, 'one');
  await chat.call('clearAllConversationsHistory');
  await expect(chat.messages).toHaveCount(0);
});

test('full storage gives up the oldest messages, and says so once', async ({ chat, page, guard }) => {
  await chat.start(HISTORY);
  await exchange(chat, 'one', 'two');
  await page.evaluate(() => {
    for (let size = 2 ** 22, count = 0; size >= 1;) {
      try {
        localStorage.setItem(`page-${count++}`, 'x'.repeat(size));
      } catch {
        size /= 2;
      }
    }
  });
  await chat.call('sendMessage', 'six', { hidden: true });
  chat.bot.send('newest');
  await expect(chat.lastMessage).toHaveText('newest');
  await chat.reload();
  await expect(chat.lastMessage).toHaveText('newest');
  await expect(chat.messages.first()).not.toHaveText('one');
  expect(guard.warnings).toEqual([expect.stringContaining('storage is full')]);
});

test('a server’s own history replaces the stored one, but not a message that it never got', async ({
  chat,
}) => {
  const backend = {
    connect: (host) =>
      host.replay([{ messagePayload: { type: 'text', text: 'arrived' } }], {
        hasEarlier: false,
        replaces: true,
      }),
    send: ({ messagePayload }) =>
      messagePayload.text === 'lost' ? Promise.reject(new Error('cut')) : undefined,
  };
  await chat.start({ ...HISTORY, backend });
  await chat.say('stale');
  await chat.say('lost');
  await expect(chat.button('Retry')).toBeVisible();
  await chat.reload();
  await expect(chat.userMessages).toHaveText(['arrived', /^lost.*Retry/]);
});

test('Oracle’s list is copied after the chat has opened, and not at all once it is cleared', async ({
  chat,
  page,
}) => {
  const list = JSON.stringify(
    Array.from({ length: 450 }, (_, index) => ({
      source: 'BOT',
      messagePayload: { type: 'text', text: `${index}` },
    })),
  );
  const copies = () =>
    page.evaluate(() => Object.keys(localStorage).filter((key) => key.includes(':1:')).length);
  const start = async () => {
    await chat.load();
    await page.evaluate(([key, value]) => localStorage.setItem(key, value), [ORACLE_KEY, list]);
    await chat.create({ enableLocalConversationHistory: true }, { connect: false });
  };
  await page.clock.install({ time: 0 });
  await page.clock.pauseAt(1000);

  await start();
  expect(await copies()).toBe(0);
  await chat.call('clearConversationHistory');
  await page.clock.runFor(100);
  expect(await copies()).toBe(0);

  await start();
  await page.clock.runFor(100);
  expect(await copies()).toBe(450);
  expect(await page.evaluate((key) => localStorage.getItem(`${key}:imported`), ORACLE_KEY)).toBe('1');
});

test('a provider that never answers holds up the connection for ten seconds only', async ({
  chat,
  page,
  guard,
}) => {
  await page.clock.install();
  const conversationHistoryProvider = { getMessages: () => new Promise(() => {}), saveMessage: () => {} };
  await chat.start({ storageType: 'custom', conversationHistoryProvider }, { connect: false });
  await page.clock.fastForward(10_000);
  await chat.call('connect');
  expect(guard.warnings).toEqual([expect.stringContaining('getMessages gave no answer')]);
});
