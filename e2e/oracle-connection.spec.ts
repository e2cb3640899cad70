import { expect, test, USER_ID } from './support/fixtures';
import { expectClosed, expectConnected, expectHeard, QUICK_RETRIES } from './support/oracle-link';

const text = (words: string) => ({ type: 'text', text: words });

test('an untidy URI connects, and the query is escaped', async ({ chat, bot, server }) => {
  await chat.start({ URI: `https://${server.host}/`, userId: 'a&b=ç #1', channel: 'kiosk' });
  expect(bot.requests.map(({ url }) => url.pathname)).toEqual(['/chat/v1/chats/sockets/kiosk']);
  expect(bot.clients.map(({ userId }) => userId)).toEqual(['a&b=ç #1']);
});

test('a missing channel fails at once, and names the setting', async ({ chat, bot }) => {
  await chat.start({ channelId: undefined }, { connect: false });
  await expect(chat.call('connect')).rejects.toThrow('"channelId"');
  await chat.call('connect', { channelId: 'late' });
  expect(bot.requests.map(({ url }) => url.searchParams.get('channelId'))).toEqual(['late']);
});

test('connect keeps the socket for the same address, and replaces it for another', async ({ chat, bot }) => {
  await chat.start();
  await chat.call('connect');
  await chat.call('connect', { userId: USER_ID });
  expect(bot.connections).toHaveLength(1);
  await chat.call('connect', { userId: 'other' });
  await expect.poll(() => bot.clients.map(({ userId }) => userId)).toEqual(['other']);
});

test('reconnectMaxAttempts bounds the retries, and connect rejects', async ({ chat, bot }) => {
  bot.refuse();
  await chat.start({ reconnectInterval: '0.05', reconnectMaxAttempts: 2 }, { connect: false });
  await expect(chat.call('connect')).rejects.toThrow('NetworkFailure');
  expect(bot.requests).toHaveLength(3);
  expect(await chat.events('networkstatuschange')).toEqual([0, 0, 0, 3]);
});

test('any unrequested close is retried, with no second greeting', async ({ chat, bot }) => {
  await chat.start({ ...QUICK_RETRIES, initUserHiddenMessage: 'Hi' });
  await bot.nextFrame();
  for (const [round, code] of [undefined, 1000, 1008, 1012].entries()) {
    await expectHeard(chat, `Round ${round}`);
    bot.drop(code);
    await expect.poll(() => bot.connections.length).toBe(round + 2);
  }
  await expectHeard(chat, 'Still here');
  await expect(chat.botMessages).toHaveCount(5);
  expect(bot.payloads).toEqual([text('Hi')]);
});

test('what is sent during an outage arrives once and in order', async ({ chat, bot }) => {
  await chat.start(QUICK_RETRIES);
  bot.refuse();
  bot.drop();
  await expectConnected(chat, false);
  const words = ['one', 'two', 'three'];
  for (const word of words) await chat.call('sendMessage', word);
  bot.recover();
  await expect.poll(() => bot.payloads).toEqual(words.map(text));
});

test('the heartbeat pings, and replaces a socket that has gone silent', async ({ chat, bot, page }) => {
  await page.clock.install();
  await chat.start();
  await page.clock.fastForward(30_000);
  await expect.poll(() => bot.pings).toEqual([{ state: { type: 'ping' } }]);
  await expectHeard(chat, 'Alive');
  bot.goSilent();
  await page.clock.fastForward(30_000);
  await expect.poll(() => bot.pings.length).toBe(2);
  expect(bot.connections).toHaveLength(1);
  await page.clock.fastForward(10_000);
  await expect.poll(() => bot.connections.length).toBe(2);
});

test('a message without a receipt is marked, and only Retry sends it again', async ({ chat, bot, page }) => {
  await page.clock.install();
  await chat.start();
  await chat.say('confirmed');
  await expect.poll(() => bot.pings.length).toBe(1);
  await expectHeard(chat, 'Got it');
  bot.goSilent();
  await chat.say('doubtful');
  await expect.poll(() => bot.pings.length).toBe(2);
  bot.recover();
  await page.clock.fastForward(10_000);
  await expect.poll(() => bot.connections.length).toBe(2);
  await expectHeard(chat, 'Back');
  expect(bot.payloads).toEqual(['confirmed', 'doubtful'].map(text));
  await chat.button('Retry').click();
  await expect.poll(() => bot.payloads).toEqual(['confirmed', 'doubtful', 'doubtful'].map(text));
});

test('coming back to the tab checks the link', async ({ chat, bot, page }) => {
  await chat.start();
  await page.evaluate(() => document.dispatchEvent(new Event('visibilitychange')));
  await expect.poll(() => bot.pings.length).toBe(1);
});

test('offline closes the socket, and online reopens it without the wait', async ({ chat, bot, context }) => {
  await chat.start({ reconnectInterval: 600 });
  await context.setOffline(true);
  await expectConnected(chat, false);
  await context.setOffline(false);
  await expectConnected(chat);
  expect(bot.connections).toHaveLength(2);
});

for (const enableTabsSync of [true, false]) {
  test(`a cached page gives up its socket (enableTabsSync: ${enableTabsSync})`, async ({
    chat,
    bot,
    page,
  }) => {
    const raise = (type: string) =>
      page.evaluate((type) => dispatchEvent(new PageTransitionEvent(type, { persisted: true })), type);
    await chat.start({ reconnectInterval: 600, enableTabsSync });
    await raise('pagehide');
    await expect.poll(() => bot.clients.length).toBe(0);
    await raise('pageshow');
    await expectHeard(chat, 'Welcome back');
  });
}

test('the socket is renewed after 50 minutes, unnoticed', async ({ chat, bot, page }) => {
  await page.clock.install();
  await chat.start();
  await page.clock.fastForward('50:00');
  await chat.call('sendMessage', 'meanwhile');
  await expect.poll(() => bot.connections.length).toBe(2);
  await expectHeard(chat, 'Renewed');
  await expect.poll(() => bot.payloads).toEqual([text('meanwhile')]);
  expect(await chat.events('networkstatuschange')).toEqual([0, 1]);
});

test('disconnect cancels a pending retry', async ({ chat, bot, page }) => {
  await page.clock.install();
  await chat.start({ reconnectInterval: 600 });
  bot.drop();
  await expectConnected(chat, false);
  await chat.call('disconnect');
  await expectClosed(chat);
  await page.clock.fastForward('20:00');
  await chat.call('connect', { userId: 'next' });
  expect(bot.connections.map(({ userId }) => userId)).toEqual([USER_ID, 'next']);
});
