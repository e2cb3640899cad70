import { SECURE_CHANNEL } from '../demo/server/oracle/tokens';
import { expect, test, USER_ID, type Chat, type ScriptedBot } from './support/fixtures';
import { expectClosed, expectHeard, QUICK_RETRIES } from './support/oracle-link';

const requestsTo = (bot: ScriptedBot, name: string) =>
  bot.requests.filter(({ endpoint }) => endpoint === name);
const tokenFor = (bot: ScriptedBot, userId: string, lifetime?: number) =>
  bot.tokens.issue({ channelId: SECURE_CHANNEL, userId }, lifetime);

/** The generator gives these tokens, one for each call. */
async function startWith(chat: Chat, tokens: string[], settings = {}) {
  await chat.load();
  await chat.page.evaluate((tokens) => Object.assign(window, { tokens }), tokens);
  await chat.create(settings, { clientAuth: () => (window as any).tokens.shift(), connect: false });
}

test('the token goes first, and its claims override the settings', async ({ chat, bot }) => {
  const token = await tokenFor(bot, '山田>>>???');
  await startWith(chat, [token], { channelId: 'ignored', userId: 'ignored' });
  await chat.call('connect');
  await chat.call('sendMessage', 'hello');
  expect(await bot.nextFrame()).toEqual({ state: { type: 'auth', tokenType: 'jwt', token } });
  expect(await bot.nextFrame()).toMatchObject({ userId: '山田>>>???' });
  await expectHeard(chat, 'Admitted');
  expect(bot.clients).toMatchObject([{ channelId: SECURE_CHANNEL, userId: '山田>>>???' }]);
});

test('an expired token opens no socket and reaches no log', async ({ chat, bot, guard }) => {
  const token = await tokenFor(bot, USER_ID, 10);
  await startWith(chat, [token, token, token]);
  await expect(chat.call('connect')).rejects.toThrow('AuthExpiredToken');
  expect(bot.requests).toEqual([]);
  expect(guard.warnings.join()).toContain('"exp"');
  expect(guard.warnings.join()).not.toContain(token);
});

test('a refused token is not retried, and the next connect asks for a new one', async ({
  chat,
  bot,
  guard,
}) => {
  const token = await tokenFor(bot, USER_ID);
  await startWith(chat, [token.replace(/[^.]+$/, 'AAAA'), token], QUICK_RETRIES);
  await chat.call('connect');
  await expectClosed(chat);
  expect(requestsTo(bot, 'socket')).toHaveLength(1);
  expect(guard.warnings.join()).toContain('AuthRejected');
  await chat.call('connect');
  await expectHeard(chat, 'Admitted');
});

test('a restart is no refusal; the token is reused until it expires', async ({ chat, bot, page }) => {
  const tokens = [await tokenFor(bot, USER_ID, 600), await tokenFor(bot, USER_ID, 7200)];
  await startWith(chat, tokens, QUICK_RETRIES);
  await chat.call('connect');
  await expect.poll(() => bot.connections.length).toBe(1);
  bot.drop(1012);
  await expect.poll(() => bot.connections.length).toBe(2);
  await page.clock.setFixedTime(Date.now() + 3_600_000);
  bot.drop();
  await expect.poll(() => bot.connections.length).toBe(3);
  expect(bot.frames.map(({ state }: any) => state.token)).toEqual([tokens[0], tokens[0], tokens[1]]);
});

test('a token endpoint that is down during a reconnect is asked again', async ({ chat, bot, page }) => {
  await chat.start(QUICK_RETRIES, {
    clientAuth: async () => {
      const response = await fetch('/token?channelId=secure-channel&userId=u');
      if (!response.ok) throw new Error('No token');
      return (await response.json()).token;
    },
  });
  await expectHeard(chat, 'Before');
  await page.clock.setFixedTime(Date.now() + 3_600_000);
  bot.refuse('token');
  bot.drop();
  await expect.poll(() => requestsTo(bot, 'token').length).toBeGreaterThan(2);
  await page.clock.setFixedTime(Date.now());
  bot.recover();
  await expectHeard(chat, 'After');
});

test('when no fresh token can be had, the visitor is told and can try again', async ({ chat, bot, page }) => {
  await startWith(chat, [await tokenFor(bot, USER_ID, 600)], {
    ...QUICK_RETRIES,
    enableLocalConversationHistory: true,
    i18n: { en: { connectionRetryLabel: 'Knock again' } },
  });
  await chat.call('connect');
  await expectHeard(chat, 'Before');
  await page.clock.setFixedTime(Date.now() + 3_600_000);
  bot.drop();
  await expectClosed(chat);
  const fresh = await tokenFor(bot, USER_ID, 7200);
  await page.evaluate((token) => (window as any).tokens.push(token), fresh);
  await chat.button('Knock again').click();
  await expectHeard(chat, 'After');
  await expect(chat.messages).toHaveText(['Before', 'After']);
  expect(await page.evaluate('JSON.stringify([localStorage, sessionStorage])')).not.toContain('eyJ');
});

test('enableAttachmentSecurity protects uploads, and only the chat server sees the token', async ({
  chat,
  bot,
  page,
  server,
}) => {
  const elsewhere = `http://localhost:${server.port}`;
  await chat.start({ enableAttachmentSecurity: true }, { clientAuth: true, csp: { 'img-src': elsewhere } });
  await page.evaluate(`fetch('/products/mug.svg').then((response) => response.blob())
    .then((blob) => Bots.sendAttachment(new File([blob], 'mug.svg', { type: blob.type })))`);
  expect(bot.uploads).toMatchObject([{ owner: { userId: USER_ID } }]);
  await expect(chat.userMessages.locator('img')).toHaveAttribute('src', /\?token=ey/);
  expect(JSON.stringify(await bot.nextPayload())).not.toContain('token');

  const url = `${elsewhere}/products/mug.svg?from=${server.host}`;
  bot.send({ type: 'attachment', attachment: { type: 'image', url } });
  await expect(chat.botMessages.locator('img')).toHaveAttribute('src', url);
  expect(requestsTo(bot, 'token')).toHaveLength(1);
});
