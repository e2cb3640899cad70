import { expect, test } from './support/fixtures';

const chunk = (streamState, text, more = {}) => ({
  type: 'textStream',
  streamId: 's',
  streamState,
  text,
  ...more,
});

test.describe('opening', () => {
  const INIT = {
    initUserProfile: { profile: { firstName: 'Jo' } },
    initUserHiddenMessage: 'Hi',
    openChatOnLoad: false,
  };

  test('initUserProfile and initUserHiddenMessage wait for the chat to open, and go once', async ({
    chat,
    bot,
  }) => {
    await chat.start({ ...INIT, reconnectInterval: 0.05, multiLangChat: { primary: 'fr' } });
    expect(await chat.events('message:sent')).toEqual([]);
    await chat.launcher.click();
    await expect
      .poll(() => bot.frames)
      .toMatchObject([
        { profile: { languageTag: 'fr' } },
        { profile: { firstName: 'Jo' } },
        { messagePayload: { text: 'Hi' } },
      ]);
    bot.drop();
    await expect.poll(() => bot.connections).toHaveLength(2);
    await chat.say('Again');
    await expect.poll(() => bot.payloads.map(({ text }) => text)).toEqual(['Hi', 'Again']);
    await expect(chat.userMessages).toHaveText(['Again']);
  });

  test('initMessageOptions sends them on connecting, ahead of a message that waits', async ({
    chat,
    bot,
    page,
  }) => {
    await chat.start({ ...INIT, initMessageOptions: { sendAt: 'init' } }, { connect: false });
    await page.evaluate('Bots.connect(), Bots.sendMessage("Early")');
    await expect
      .poll(() => bot.frames.map((frame) => frame.messagePayload?.text))
      .toEqual([undefined, 'Hi', 'Early']);
  });
});

test.describe('replies', () => {
  test('a repeated id is drawn once, and a bad frame costs only itself', async ({ chat, bot }) => {
    await chat.start();
    bot.send('once', { msgId: 'a' });
    bot.send('once', { msgId: 'a' });
    bot.sendFrame('not JSON');
    for (const payload of [
      { type: 'hologram' },
      { type: 'card', cards: 7 },
      42,
      { type: 'text', text: 'x'.repeat(200_001) },
    ]) {
      bot.send(payload);
    }
    bot.send('goes on');
    await expect(chat.lastMessage).toHaveText('goes on');
    await expect(chat.botMessages).toHaveCount(6);
    await expect(chat.botMessages.nth(4)).toContainText(/large/);
  });

  test('aggregateText wins; without it the last chunk is the whole answer', async ({ chat, bot }) => {
    await chat.start();
    bot.send(chunk('start', 'One '), { endOfTurn: false });
    bot.send(chunk('running', 'two '), { endOfTurn: false });
    await expect(chat.botMessages).toHaveText(['One two']);
    bot.send(chunk('running', 'ignored', { aggregateText: 'One two three' }), { endOfTurn: false });
    await expect(chat.botMessages).toHaveText(['One two three']);
    bot.send(chunk('end', 'All of it'));
    bot.send({ ...chunk('start', 'Next'), type: 'texStream' });
    await expect(chat.botMessages).toHaveText(['All of it', 'Next']);
  });

  test('the typing indicator follows status and endOfTurn, and times out', async ({ chat, bot, page }) => {
    await page.clock.install();
    await chat.start({ typingIndicatorTimeout: 12 });
    await chat.say('Hello');
    await expect(chat.typingCue).toBeVisible();
    bot.send('First', { endOfTurn: false });
    await expect(chat.lastMessage).toHaveText('First');
    await expect(chat.typingCue).toBeVisible();
    bot.send('Last');
    await expect(chat.typingCue).toBeHidden();
    bot.send({ type: 'status', status: 'RESPONDING' });
    await expect(chat.typingCue).toBeVisible();
    bot.send({ type: 'status', status: 'LISTENING' }, { endOfTurn: false });
    await expect(chat.typingCue).toBeHidden();
    await chat.call('showTypingIndicator');
    await expect(chat.typingCue).toBeVisible();
    await page.clock.runFor(12_100);
    await expect(chat.typingCue).toBeHidden({ timeout: 2000 });
  });

  test('enableDefaultClientResponse greets, asks for patience, then apologises', async ({
    chat,
    bot,
    page,
  }) => {
    await page.clock.install();
    await chat.start({
      enableDefaultClientResponse: true,
      defaultGreetingTimeout: 4,
      defaultWaitMessageInterval: 10,
      typingIndicatorTimeout: 20,
      i18n: {
        en: { defaultGreetingMessage: 'Greeting', defaultWaitMessage: 'Wait', defaultSorryMessage: 'Sorry' },
      },
    });
    await chat.say('Hello');
    await expect.poll(() => chat.call('getConversationHistory')).toMatchObject({ messageCount: 1 });
    await expect.poll(() => bot.pings).toHaveLength(1);
    await page.clock.runFor(4100);
    await expect(chat.botMessages).toHaveText(['Greeting']);
    await page.clock.runFor(17_000);
    await expect(chat.botMessages).toHaveText(['Greeting', 'Wait', 'Sorry']);
    await expect(chat.typingCue).toBeHidden();
  });

  test('enableCancelResponse drops the replies to a stopped request', async ({ chat, bot }) => {
    await chat.start({ enableCancelResponse: true });
    await chat.say('Tell me a story');
    const { requestId } = await bot.nextFrame();
    expect(requestId).toMatch(/^wsreq\/\d+\/\d{5}$/);
    await chat.button(/stop/i).click();
    bot.send('Dropped', { requestId });
    bot.send('Shown');
    await expect(chat.botMessages).toHaveText(['Shown']);
  });
});

test.describe('ending', () => {
  test('endChat waits for the server, erases, and the next opening starts anew', async ({
    chat,
    bot,
    page,
  }) => {
    await chat.start({ initUserHiddenMessage: 'Hi', enableLocalConversationHistory: true });
    bot.send('Welcome');
    await expect(chat.botMessages).toHaveCount(1);
    await page.evaluate('recordedEvents.length = 0');
    await chat.call('endChat');
    await expect
      .poll(() => chat.eventNames())
      .toEqual([
        'message:sent',
        'message',
        'message:received',
        'message',
        'widget:closed',
        'networkstatuschange',
        'click:erase',
        'chatend',
        'networkstatuschange',
      ]);
    expect(await page.evaluate(() => localStorage.length)).toBe(0);
    await chat.launcher.click();
    await expect
      .poll(() => bot.payloads.map(({ text, type }) => text ?? type))
      .toEqual(['Hi', 'closeSession', 'Hi']);
    await expect(chat.messages).toHaveCount(0);
  });

  test('a server that never answers does not keep the visitor', async ({ chat, bot, page }) => {
    await page.clock.install();
    await chat.start();
    bot.goSilent();
    await page.evaluate('void Bots.endChat()');
    expect(await bot.nextPayload()).toEqual({ type: 'closeSession' });
    await page.clock.runFor(5100);
    await expect(chat.launcher).toBeVisible();
    expect(await chat.events('chatend')).toHaveLength(1);
  });
});

test('setPrimaryChatLanguage tells the bot, changes the texts and is remembered', async ({ chat, bot }) => {
  const multiLangChat = { supportedLangs: [{ lang: 'en' }, { lang: 'fr' }], primary: 'en' };
  await chat.start({ multiLangChat, i18n: { en: { chatTitle: 'Help' }, fr: { chatTitle: 'Aide' } } });
  await chat.call('setPrimaryChatLanguage', 'tlh');
  await chat.call('setPrimaryChatLanguage', 'FR');
  await expect
    .poll(() => bot.frames.map(({ profile }) => profile))
    .toEqual([{ languageTag: 'en' }, { languageTag: null, locale: null }, { languageTag: 'fr' }]);
  expect(await chat.events('chatlanguagechange')).toEqual(['en', null, 'fr']);
  await expect(chat.title).toHaveText('Aide');
  await chat.reload();
  await expect(chat.title).toHaveText('Aide');
  expect(await chat.events('chatlanguagechange')).toEqual(['fr']);
});

test.describe('the visitor’s typing', () => {
  const AGENT = [
    { type: 'text', text: 'Hello', channelExtensions: { agentSession: { name: 'Support' } } },
    { source: 'AGENT' },
  ];
  const reports = (bot) => bot.payloads.map(({ status, text }) => [status, text]);

  test('enableSendTypingStatus reaches only a live agent, and raises typing', async ({ chat, bot, page }) => {
    await page.clock.install();
    await chat.start({ enableSendTypingStatus: true, typingStatusInterval: 8 });
    await chat.input.fill('to the bot');
    await chat.input.fill('');
    bot.send(...AGENT);
    await expect.poll(() => chat.call('getAgentDetails')).toEqual({ name: 'Support' });
    await chat.input.pressSequentially('ab');
    await page.clock.runFor(3500);
    await expect.poll(() => reports(bot)).toEqual([['RESPONDING', '...']]);
    await page.clock.runFor(5000);
    await expect
      .poll(() => reports(bot))
      .toEqual([
        ['RESPONDING', '...'],
        ['LISTENING', undefined],
      ]);
    expect(await chat.events('typing')).toEqual([true, false, true, false]);
    bot.send('The bot is back');
    await expect.poll(() => chat.call('getAgentDetails')).toBeUndefined();
  });

  test('enableAgentSneakPreview and sendUserTypingStatus carry the text', async ({ chat, bot }) => {
    await chat.start({ enableSendTypingStatus: true, enableAgentSneakPreview: true });
    bot.send(...AGENT);
    await expect(chat.botMessages).toHaveCount(1);
    await chat.input.fill('My order');
    await chat.call('sendUserTypingStatus', 'RESPONDING', 'From the page');
    await expect
      .poll(() => reports(bot).slice(0, 2))
      .toEqual([
        ['RESPONDING', 'My order'],
        ['RESPONDING', 'From the page'],
      ]);
  });
});
