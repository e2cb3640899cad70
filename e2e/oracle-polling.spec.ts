import { expect, test, type ScriptedBot } from './support/fixtures';
import { expectClosed, expectConnected, expectHeard, QUICK_RETRIES } from './support/oracle-link';

const POLLING = { enableLongPolling: true };
const transports = (bot: ScriptedBot) => bot.connections.map(({ transport }) => transport);

test('with sockets blocked, the conversation goes over HTTP, in order', async ({ chat, bot, page }) => {
  bot.refuse('socket');
  await chat.start(POLLING);
  await page.evaluate(`for (let count = 0; count < 10; count++) Bots.sendMessage('n' + count)`);
  const texts = Array.from({ length: 10 }, (_, count) => `n${count}`);
  await expect.poll(() => bot.payloads.map(({ text }: any) => text)).toEqual(texts);
  bot.sendFrame('not JSON');
  for (const text of texts) bot.send(text);
  await expect(chat.botMessages).toContainText(texts);
  expect(transports(bot)).toEqual(['polling']);
});

test('a browser without WebSocket polls, with the token in a header', async ({ chat, bot }) => {
  await chat.start(POLLING, { clientAuth: true, before: () => delete (window as any).WebSocket });
  await expectHeard(chat, 'Admitted');
  const polls = bot.requests.filter(({ endpoint }) => endpoint === 'polling');
  expect(polls.slice(0, 2).map(({ method }) => method)).toEqual(['POST', 'GET']);
  for (const { headers } of polls) expect(headers.authorization).toMatch(/^Bearer ey/);
  expect(bot.frames).toEqual([]);
});

test('a socket that drops and stays blocked falls back too', async ({ chat, bot }) => {
  await chat.start({ ...POLLING, ...QUICK_RETRIES });
  bot.refuse('socket');
  bot.drop();
  await expectHeard(chat, 'Over HTTP');
  expect(transports(bot)).toEqual(['socket', 'polling']);
});

test('every five minutes a socket is tried, and taken once it opens', async ({ chat, bot, page }) => {
  await page.clock.install();
  bot.refuse('socket');
  await chat.start(POLLING);
  await page.clock.fastForward('05:00');
  await chat.call('sendMessage', 'one');
  await bot.nextFrame();
  await expectHeard(chat, 'Still polling');
  expect(bot.requests.filter(({ endpoint }) => endpoint === 'socket')).toHaveLength(2);

  bot.recover();
  await page.clock.fastForward('05:00');
  await expect.poll(() => transports(bot)).toEqual(['polling', 'socket']);
  await page.clock.fastForward(3000);
  await expectHeard(chat, 'On a socket');
  expect(transports(bot)).toEqual(['polling', 'socket']);
  expect(await chat.events('networkstatuschange')).toEqual([0, 1]);
});

test('polls that keep failing count as a lost link, which then recovers', async ({ chat, bot }) => {
  bot.refuse('socket');
  await chat.start({ ...POLLING, ...QUICK_RETRIES });
  bot.refuse('polling');
  bot.drop();
  await expectConnected(chat, false);
  bot.recover();
  await expectHeard(chat, 'Back');
});

test('a post that the server turns down is marked for a retry', async ({ chat, bot }) => {
  bot.refuse('socket');
  await chat.start({ ...POLLING, ...QUICK_RETRIES });
  await expectHeard(chat, 'Ready');
  bot.refuse('polling', 500);
  await chat.say('hello');
  await expect(chat.button('Retry')).toBeVisible();
  bot.recover();
  await chat.button('Retry').click();
  expect(await bot.nextPayload()).toEqual({ type: 'text', text: 'hello' });
});

test('a 401 ends the connection', async ({ chat, bot, guard }) => {
  bot.refuse('socket');
  await chat.start({ ...POLLING, ...QUICK_RETRIES }, { clientAuth: true });
  bot.refuse('polling', 401);
  bot.drop(1000);
  await expectClosed(chat);
  expect(guard.warnings.join()).toContain('AuthRejected');
});
