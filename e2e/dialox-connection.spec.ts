import { test } from './support/dialox';
import { expect } from './support/fixtures';

test('history comes without delays, pages back, and keeps reactions and the last quick replies', async ({
  chat,
  dialox,
  page,
}) => {
  dialox.onJoin = () => {
    for (let index = 0; index < 45; index++) {
      const quick_replies = [{ content_type: 'text', title: `Reply ${index}` }];
      dialox.say('text', { message: `Line ${index}.`, quick_replies }, { id: `m${index}`, delay: 9000 });
    }
    dialox.say('reaction', { action_id: 'm0', emoji: '👍' });
  };
  await dialox.start();
  await expect(chat.button(/^Reply/)).toHaveText(['Reply 44']);
  await expect(chat.button('Reply 44')).toBeEnabled();
  await expect(async () => {
    await page
      .getByRole('button', { name: 'Show earlier messages' })
      .dispatchEvent('click', {}, { timeout: 500 })
      .catch(() => undefined);
    await expect(chat.botMessages).toHaveCount(45, { timeout: 500 });
  }).toPass();
  await expect(chat.botMessages.first()).toContainText(/Line 0\..*👍/);
  expect(await chat.events('message:received')).toEqual([]);
});

test('a rejoin brings what was missed and sends what waited, each once', async ({ chat, dialox }) => {
  await dialox.start();
  await chat.say('First');
  await dialox.next();
  const id = dialox.say('text', { message: 'Before' });
  await expect(chat.botMessages).toHaveCount(1);
  dialox.drop();
  dialox.say('text', { message: 'Missed' });
  await expect.poll(() => chat.call('isConnected')).toBe(false);
  await chat.say('Waited');
  await dialox.next();
  dialox.say('text', { message: 'After' });
  await expect(chat.botMessages).toHaveText([/Before/, /Missed/, /After/]);
  await expect(chat.userMessages).toHaveText([/First/, /Waited/]);
  expect(dialox.actions).toHaveLength(2);
  expect(dialox.joins[1]).toMatchObject({
    reconnect: true,
    span: { newest: expect.stringContaining(`Z#${id as string}`) },
  });
});

test('an unconfirmed message is marked, and goes again only when the visitor asks', async ({
  chat,
  dialox,
}) => {
  await dialox.start();
  dialox.confirms = false;
  await chat.say('Did it arrive?');
  await dialox.next();
  dialox.drop();
  dialox.confirms = true;
  await expect.poll(() => dialox.joins.length).toBe(2);
  dialox.say('text', { message: 'Back' });
  await expect(chat.botMessages).toHaveCount(1);
  expect(dialox.actions).toHaveLength(1);
  await chat.userMessages.getByRole('button').click();
  expect(await dialox.next()).toMatchObject({ payload: { text: 'Did it arrive?' } });
});

for (const enableLocalConversationHistory of [false, true]) {
  test(`a reload resumes under the id that the server gave (local history: ${enableLocalConversationHistory})`, async ({
    chat,
    dialox,
  }) => {
    dialox.onJoin = (conversation) => (conversation.userId = 'from-server');
    await dialox.start({ userId: undefined, enableLocalConversationHistory });
    await chat.say('Remember me');
    await dialox.next();
    dialox.say('text', { message: 'I will' });
    await expect(chat.botMessages).toHaveCount(1);
    await chat.reload();
    dialox.say('text', { message: 'Welcome back' });
    await expect(chat.messages).toHaveText([/Remember me/, /I will/, /Welcome back/]);
    expect(dialox.joins[1]?.user_id).toBe('from-server');
  });
}

test('an ended conversation does not come back', async ({ chat, dialox }) => {
  await dialox.start();
  dialox.say('text', { message: 'Old' });
  await chat.call('endChat');
  await expect.poll(() => chat.events('chatend')).toHaveLength(1);
  await chat.reload();
  dialox.say('text', { message: 'New' });
  await expect(chat.messages).toHaveText([/New/]);
});

test('a refused join names the reason and can be tried again', async ({ chat, dialox, guard }) => {
  dialox.refusal = 'bot not found';
  await dialox.start({}, { connect: false });
  await expect(chat.call('connect')).rejects.toThrow(/bot not found/);
  expect(guard.warnings.join()).toContain('bot not found');
  dialox.refusal = undefined;
  await chat.button('Try again').click();
  await expect.poll(() => chat.call('isConnected')).toBe(true);
});

test('destroy leaves no socket and no listener of Phoenix', async ({ chat, dialox, page }) => {
  await dialox.start();
  await chat.call('destroy');
  await expect.poll(() => dialox.conversation.members.size).toBe(0);
  const session = await page.context().newCDPSession(page);
  const { result } = await session.send('Runtime.evaluate', { expression: 'window' });
  const { listeners } = await session.send('DOMDebugger.getEventListeners', {
    objectId: result.objectId ?? '',
  });
  expect(listeners.map(({ type }) => type).filter((type) => /^page|visibility/.test(type))).toEqual([]);
  expect(await page.evaluate(() => Object.hasOwn(window, 'addEventListener'))).toBe(false);
});

test('the query of the address reaches the socket', async ({ dialox, page, server }) => {
  const url = `${server.origin}/dialox/socket/websocket/?token=abc&frontend=kiosk&vsn=1.0.0`;
  const [socket] = await Promise.all([
    page.waitForEvent('websocket'),
    dialox.start({ backend: { type: 'dialox', botId: 'shop', url } }),
  ]);
  expect(new URL(socket.url()).search).toBe('?token=abc&frontend=kiosk&vsn=2.0.0');
});

test('a server that does not reply to pushes keeps its link, and its answer confirms a message', async ({
  chat,
  dialox,
  page,
}) => {
  await page.clock.install();
  await dialox.start();
  dialox.confirms = false;
  await chat.say('Answered');
  await dialox.next();
  dialox.say('text', { message: 'Heard' });
  await expect(chat.botMessages).toHaveCount(1);
  // By the second answer, the reply to the heartbeat that followed the push has come too.
  dialox.say('text', { message: 'Go on' });
  await expect(chat.botMessages).toHaveCount(2);
  await page.clock.runFor(11_000);
  expect(await chat.call('isConnected')).toBe(true);
  await expect(chat.part('delivery')).toHaveCount(0);
  expect(dialox.joins).toHaveLength(1);
});

test('only the first history of a join is used', async ({ chat, dialox }) => {
  await dialox.start();
  const events = [{ type: 'text', id: 'stale', payload: { message: 'Stale' } }];
  for (const member of dialox.conversation.members) member.push('history', { events, next: null });
  dialox.say('text', { message: 'Fresh' });
  await expect(chat.botMessages).toHaveText([/Fresh/]);
});
