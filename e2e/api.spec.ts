import { expect, test, USER_ID } from './support/fixtures';

test.describe('sendMessage', () => {
  test('takes a text, a payload or an envelope, and resolves with what was sent', async ({ chat, bot }) => {
    await chat.start();
    const sent = await chat.call('sendMessage', 'one');
    await chat.call('sendMessage', { type: 'postback', text: 'two', postback: { id: 2 } });
    await chat.call('sendMessage', {
      messagePayload: { type: 'text', text: 'three' },
      profile: { firstName: 'A' },
    });
    await chat.call('sendMessage', 'four', { hidden: true });
    expect(sent).toMatchObject({ messagePayload: { type: 'text', text: 'one' }, userId: USER_ID });
    await expect.poll(() => bot.payloads.map(({ text }) => text)).toEqual(['one', 'two', 'three', 'four']);
    expect(bot.frames[2].profile).toEqual({ firstName: 'A' });
    await expect(chat.userMessages).toHaveText(['one', 'two', 'three']);
    expect(await chat.events('message:sent')).toEqual(bot.frames);
  });

  test('refuses what is no message, saying what is missing', async ({ chat, bot }) => {
    await chat.start();
    for (const [message, reason] of [
      ['  ', /MessageInvalid.*"text"/],
      [null, /MessageInvalid.*Pass a string/],
      [{ type: 'location', location: {} }, /MessageInvalid.*latitude/],
      ['x'.repeat(200_001), /MessageTooLong/],
    ]) {
      await expect(chat.call('sendMessage', message)).rejects.toThrow(reason);
    }
    await expect(chat.messages).toHaveCount(0);
    expect(bot.frames).toEqual([]);
  });

  test('draws no bubble for a postback with system.replaceMessage', async ({ chat, bot }) => {
    await chat.start();
    const payload = { type: 'postback', text: 'Next', postback: { 'system.replaceMessage': true } };
    await chat.call('sendMessage', payload);
    expect(await bot.nextPayload()).toEqual(payload);
    bot.send('Page 2');
    await expect(chat.messages).toHaveText(['Page 2']);
  });

  test('rejects before connect and after disconnect', async ({ chat }) => {
    await chat.start({}, { connect: false });
    await expect(chat.call('sendMessage', 'early')).rejects.toThrow('ConnectionNone');
    await chat.call('connect');
    await chat.call('disconnect');
    await expect(chat.call('sendMessage', 'late')).rejects.toThrow('ConnectionNone');
    await expect(chat.messages).toHaveCount(0);
    expect(await chat.events('networkstatuschange')).toEqual([0, 1, 2, 3]);
    expect(await chat.call('isConnected')).toBe(false);
  });
});

test('updateUser and updateChatContext reach the bot and draw nothing', async ({ chat, bot }) => {
  await chat.start();
  await chat.call('updateUser', { profile: { firstName: 'Jo' } });
  await chat.call('updateChatContext', 'orders', undefined, { orderId: 7 });
  expect(await bot.nextFrame()).toEqual({ profile: { firstName: 'Jo' }, sdkMetadata: { version: '25.08' } });
  expect(await bot.nextPayload()).toEqual({
    type: 'updateApplicationContextCommand',
    source: 'chatWindow',
    context: 'orders',
    properties: { orderId: 7 },
  });
  expect(await chat.events('message:sent')).toHaveLength(1);
  await expect(chat.messages).toHaveCount(0);
});

test.describe('events', () => {
  test('ready comes once, after the open status', async ({ chat }) => {
    await chat.start({ openChatOnLoad: false });
    await chat.call('disconnect');
    await chat.call('connect');
    const names = await chat.eventNames();
    expect(names.slice(0, 3)).toEqual(['networkstatuschange', 'networkstatuschange', 'ready']);
    expect(names.filter((name) => name === 'ready')).toHaveLength(1);
  });

  test('openChat, closeChat, hideWidget and showWidget each raise theirs', async ({ chat }) => {
    await chat.start({ openChatOnLoad: false }, { connect: false });
    await chat.call('openChat');
    await expect(chat.widget).toBeVisible();
    expect(await chat.call('isChatOpened')).toBe(true);
    for (const method of ['closeChat', 'hideWidget', 'hideWidget', 'showWidget']) await chat.call(method);
    expect(await chat.eventNames()).toEqual(['widget:opened', 'widget:closed', 'widget:hide', 'widget:show']);
    await expect(chat.widget).toBeHidden();
  });

  test('a listener gets a copy, may throw, and is removed by off in all its forms', async ({
    chat,
    guard,
    page,
  }) => {
    guard.allowError(/listener of "message:sent" threw/);
    await chat.start();
    const heard = await page.evaluate(async () => {
      const { on, off, sendMessage } = Bots;
      const heard = [];
      const note = (message) => heard.push(message.messagePayload.text);
      on('message:sent', (message) => {
        message.messagePayload.text = 'changed';
        throw new Error('a fault of the page');
      });
      on('message:sent', note);
      on('message:sent', note);
      await sendMessage('one');
      for (const remove of [() => off('message:sent', note), () => off('message:sent'), () => off()]) {
        on('message:sent', note);
        remove();
        await sendMessage('unheard');
      }
      return heard;
    });
    expect(heard).toEqual(['one']);
    await expect(chat.userMessages.first()).toHaveText('one');
  });

  test('commands, events and raw payloads reach the page and are not drawn', async ({ chat, bot }) => {
    await chat.start();
    const payloads = [
      { type: 'command', command: 'refresh' },
      { type: 'outboundEvent', eventType: 'shipped', eventData: { id: 1 } },
      { type: 'raw', payload: { own: true } },
      { type: 'executeApplicationActionCommand', actionType: 'navigate', context: 'orders' },
      { type: 'executeApplicationActionCommand', action: 'updateFields' },
    ];
    for (const payload of [{ type: 'command', command: 'noReply' }, ...payloads, 'done']) bot.send(payload);
    await expect(chat.botMessages.filter({ visible: true })).toHaveText(['done']);
    expect(
      (await chat.events('message:received')).map((message) => message.messagePayload).slice(0, -1),
    ).toEqual(payloads);
    expect(await chat.events('message')).toHaveLength(6);
    expect(await chat.events('navigate')).toEqual([payloads[3]]);
    expect(await chat.events('updateFields')).toEqual([payloads[4]]);
  });

  test('unreadCount follows the replies that the visitor has not seen', async ({ chat, bot }) => {
    await chat.start({ openChatOnLoad: false });
    bot.send('one');
    bot.send('two');
    await expect(chat.badge).toHaveText('2');
    expect(await chat.call('getUnreadMessagesCount')).toBe(2);
    await chat.call('setAllMessagesAsRead');
    bot.send('three');
    await expect(chat.badge).toHaveText('1');
    await chat.launcher.click();
    expect(await chat.events('unreadCount')).toEqual([1, 2, 0, 1, 0]);
  });
});

test('enableHeadless draws nothing, and still opens the conversation', async ({ chat, bot, page }) => {
  await chat.start({ enableHeadless: true, initUserHiddenMessage: 'Hi' });
  expect(await bot.nextPayload()).toEqual({ type: 'text', text: 'Hi' });
  bot.send('Welcome');
  await expect
    .poll(() => chat.events('message:received'))
    .toMatchObject([{ messagePayload: { text: 'Welcome' } }]);
  expect(
    await page.evaluate(() => [document.body.children.length, document.adoptedStyleSheets.length]),
  ).toEqual([1, 0]);
});

test.describe('destroy', () => {
  test('create, connect, destroy and again in one tick leaves one widget and one greeting', async ({
    chat,
    bot,
    page,
  }) => {
    await chat.load();
    await page.evaluate(
      async (settings) => {
        const first = new WebSDK(settings);
        first.connect();
        first.destroy();
        await new WebSDK(settings).connect();
      },
      { ...chat.defaults, initUserHiddenMessage: 'Hi' },
    );
    expect(await bot.nextPayload()).toEqual({ type: 'text', text: 'Hi' });
    await expect(chat.wrapper).toHaveCount(1);
    expect(bot.connections).toHaveLength(1);
    expect(bot.frames).toHaveLength(1);
  });

  test('closes the socket, says so, and takes the methods away', async ({ chat, bot, page }) => {
    await chat.start();
    await page.evaluate('Bots.destroy(), Bots.destroy()');
    expect((await chat.eventNames()).slice(-2)).toEqual(['widget:closed', 'destroy']);
    expect(await page.evaluate('Object.keys(Bots)')).toEqual(['destroy']);
    await expect(chat.wrapper).toHaveCount(0);
    await expect.poll(() => bot.clients).toEqual([]);
  });
});

test.describe('settings', () => {
  test('each wrong one gets one warning with the remedy, and the chat works', async ({
    chat,
    bot,
    guard,
  }) => {
    await chat.start({
      theme: 'neon',
      typingIndicatorTimeout: 'soon',
      enableAutoComplete: true,
      botIcn: '/a.png',
      sidepanel: true,
    });
    await chat.say('Hello');
    await bot.nextPayload();
    expect(guard.warnings).toEqual([
      '[WebSDK] "typingIndicatorTimeout" must be a number that is not negative. Using 30.',
      '[WebSDK] "theme" must be one of: default, classic, redwood-dark, auto. Using "default".',
      '[WebSDK] "enableAutoComplete" is not a setting, and is ignored. Did you mean "enableAutocomplete"?',
      '[WebSDK] "botIcn" is not a setting, and is ignored. Did you mean "botIcon"?',
      '[WebSDK] "sidepanel" is not a setting, and is ignored. Remove it.',
    ]);
  });

  test('untidy values that pages really pass work without a word', async ({ chat, bot, guard, server }) => {
    await chat.start({
      URI: ` https://${server.host}/`,
      userId: 4711,
      width: '420',
      reconnectMaxAttempts: '3',
      openChatOnLoad: 'true',
      theme: 'Classic',
      locale: 'PT_br',
      i18n: { 'pt-BR': { chatTitle: 'Ajuda' } },
      botIcon: '/products/mug.svg',
      icons: { avatarBot: '/loses.svg' },
      personIcon: '',
    });
    bot.send('Olá');
    await expect(chat.title).toHaveText('Ajuda');
    await expect(chat.widget).toHaveCSS('width', '420px');
    await expect(chat.part('message-icon')).toHaveAttribute('src', '/products/mug.svg');
    expect(bot.requests[0].url.searchParams.get('userId')).toBe('4711');
    expect(guard.warnings).toEqual([]);
  });

  test('isDebugMode logs events, but never what was said', async ({ chat, page }) => {
    const lines = [];
    page.on('console', (message) => lines.push(message.text()));
    await chat.start({ isDebugMode: true });
    await chat.say('my secret');
    await expect.poll(() => lines).toContain('[WebSDK] message:sent text');
    expect(lines.join()).not.toContain('secret');
  });
});

test.describe('calls at awkward moments', () => {
  const GREETING = { type: 'text', text: 'hi' };
  const LAST = { type: 'text', text: 'last' };

  for (const calls of [
    'Bots.restartChat()',
    'Bots.connect(), Bots.restartChat()',
    'Bots.restartChat(), Bots.restartChat()',
  ]) {
    test(`${calls} greets once when nothing was connected`, async ({ chat, bot, page }) => {
      await chat.start({ initUserHiddenMessage: 'hi' }, { connect: false });
      await page.evaluate(calls);
      await chat.say('last');
      await expect.poll(() => bot.payloads).toEqual([GREETING, LAST]);
    });
  }

  test('a message right after restartChat follows the new greeting', async ({ chat, bot, page }) => {
    await chat.start({ initUserHiddenMessage: 'hi' });
    await bot.nextPayload();
    await page.evaluate("Bots.restartChat(), Bots.sendMessage('last')");
    await expect.poll(() => bot.payloads).toEqual([GREETING, GREETING, LAST]);
  });

  for (const next of ['endChat', 'disconnect', 'destroy']) {
    test(`endChat, then ${next} in the same tick, tells the server and ends once`, async ({
      chat,
      bot,
      page,
    }) => {
      await chat.start();
      await page.evaluate(`Promise.all([Bots.endChat(), Bots.${next}()])`);
      await expect.poll(() => bot.clients).toEqual([]);
      expect(bot.payloads).toEqual([{ type: 'closeSession' }]);
      expect(await chat.events('chatend')).toHaveLength(1);
    });
  }

  test('endChat, then connect as another user, erases only the first one’s history', async ({
    chat,
    page,
  }) => {
    await chat.start({ userId: 'second', enableLocalConversationHistory: true });
    await chat.call('sendMessage', 'kept');
    await expect.poll(() => page.evaluate('JSON.stringify(localStorage)')).not.toContain('unconfirmed');
    await chat.call('connect', { userId: 'first' });
    await chat.call('sendMessage', 'erased');
    await page.evaluate("Promise.all([Bots.endChat(), Bots.connect({ userId: 'second' })])");
    expect(await chat.call('isConnected')).toBe(true);
    await chat.call('openChat');
    await expect(chat.messages).toHaveText(['kept']);
    expect(await page.evaluate('JSON.stringify(localStorage)')).not.toContain('erased');
  });

  test('a payload that the page reuses while connecting is sent as it was each time', async ({
    chat,
    bot,
    page,
  }) => {
    await chat.start({}, { connect: false });
    await page.evaluate(() => {
      const payload = { type: 'text' };
      Bots.connect();
      for (const text of ['hi', 'last']) Bots.sendMessage(Object.assign(payload, { text }));
    });
    await expect.poll(() => bot.payloads).toEqual([GREETING, LAST]);
  });

  test('endChat also erases a half-written message', async ({ chat }) => {
    await chat.start();
    await chat.input.fill('My account is');
    await chat.call('endChat');
    await chat.call('openChat');
    await expect(chat.input).toHaveValue('');
  });

  test('connect resolves although a listener of ready disconnects', async ({ chat, page }) => {
    await chat.start({}, { connect: false });
    await page.evaluate("Bots.on('ready', Bots.disconnect), Bots.connect()");
    expect(await chat.call('isConnected')).toBe(false);
  });

  test('connect keeps the connection when the URI is only spelled differently', async ({
    chat,
    bot,
    server,
  }) => {
    await chat.start();
    await chat.call('connect', { URI: `https://${server.host}/` });
    expect(bot.connections).toHaveLength(1);
  });

  test('a connect that the page has kept opens nothing after destroy', async ({ chat, bot, page }) => {
    await chat.start({}, { connect: false });
    const outcome = page.evaluate('{ const { connect } = Bots; Bots.destroy(); connect() }');
    await expect(outcome).rejects.toThrow('This chat was destroyed');
    expect(bot.requests).toEqual([]);
  });
});

test('initMessageOptions.sendAt is read in any case', async ({ chat, bot }) => {
  await chat.start({
    openChatOnLoad: false,
    initUserHiddenMessage: 'hi',
    initMessageOptions: { sendAt: 'Init' },
  });
  expect(await bot.nextPayload()).toEqual({ type: 'text', text: 'hi' });
});
