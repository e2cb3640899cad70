import { LIMITS } from '../src/model/limits';
import { expect, expectAccessible, test } from './support/fixtures';

test('before connect() the draft is kept, and a button connects', async ({ chat, bot, page }) => {
  await chat.start({}, { connect: false });
  await chat.say('Hello');
  await expect(chat.footer.locator('[aria-live]')).toContainText('isn’t connected');
  await expect(chat.input).toHaveValue('Hello');
  await expectAccessible(page);
  await chat.button('Connect').press('Enter');
  await expect(chat.part('notice')).toHaveCount(0);
  await expect(chat.input).toBeFocused();
  await page.keyboard.press('Enter');
  expect(await bot.nextPayload()).toEqual({ type: 'text', text: 'Hello' });
});

test('a text over the limit is kept, with a notice that can be dismissed', async ({ chat, page }) => {
  const long = 'word '.repeat(LIMITS.textLength / 5) + 'more';
  await chat.start();
  await chat.say(long);
  await expect(chat.part('notice')).toContainText('200,000 characters');
  expect((await chat.input.inputValue()).length).toBe(long.length);
  await chat.button('Dismiss').focus();
  await page.keyboard.press('Enter');
  await expect(chat.part('notice')).toHaveCount(0);
  await expect(chat.input).toBeFocused();
});

test('a text that the back end refuses is kept', async ({ chat }) => {
  const backend = {
    connect() {},
    send() {},
    prepare() {
      throw new Error('No tabs, please.');
    },
  };
  await chat.start({ backend });
  await chat.say('a\tb');
  await expect(chat.part('notice')).toContainText('can’t be sent');
  await expect(chat.input).toHaveValue('a\tb');
});

test('while the link is down a line says so, and a full outbox keeps the draft', async ({
  chat,
  bot,
  page,
}) => {
  await chat.start({ reconnectInterval: 1, reconnectMaxAttempts: 100 });
  await expect(chat.input).toBeVisible();
  bot.refuse();
  bot.drop();
  await expect(chat.part('notice')).toHaveText('Reconnecting…');
  await page.evaluate(
    `for (let n = 0; n < ${LIMITS.outboxLength}; n++) Bots.sendMessage('n' + n, { hidden: true })`,
  );
  await chat.say('One more');
  await expect(chat.part('notice')).toHaveText(['Reconnecting…', /Too many messages/]);
  await expect(chat.input).toHaveValue('One more');
  bot.recover();
  await expect(chat.part('notice-quiet')).toHaveCount(0);
});

test('a failed connection shows connectionFailureMessage, and its button tries again', async ({
  chat,
  bot,
  page,
}) => {
  const en = { connectionFailureMessage: 'We are away.', connectionRetryLabel: 'Knock again' };
  bot.refuse();
  await chat.start({ reconnectMaxAttempts: 0, i18n: { en } }, { connect: false });
  await page.evaluate('Bots.connect().catch(() => {})');
  await expect(chat.part('notice-text')).toHaveText('We are away.');
  await expect(
    page.locator(':is([aria-live], [role=log], [role=alert], [role=status]) .oda-chat-notice'),
  ).toHaveCount(1);
  await expectAccessible(page);
  bot.recover();
  await chat.button('Knock again').click();
  await expect.poll(() => chat.call('isConnected')).toBe(true);
  await expect(chat.part('notice')).toHaveCount(0);
  await expect(chat.input).toBeFocused();
});

test('a hidden message that fails can be sent again', async ({ chat, page }) => {
  const backend = {
    connect() {},
    send({ messagePayload }: { messagePayload: { text: string } }) {
      document.title += ` ${messagePayload.text}`;
      if (document.title === 'Host page hi') throw new Error('Busy');
    },
  };
  await chat.start({ backend, initUserHiddenMessage: 'hi' });
  await expect(chat.part('notice')).toContainText('can’t reach the assistant');
  await chat.button('Try again').click();
  await expect(page).toHaveTitle('Host page hi hi');
  await expect(chat.part('notice')).toHaveCount(0);
});

test('a hidden message that may have arrived is not called unreachable', async ({ chat }) => {
  const backend = {
    connect() {},
    send: () => Promise.reject(new window.WebSDK.ChatError('DeliveryUnknown', 'The link was lost.')),
  };
  await chat.start({ backend, initUserHiddenMessage: 'hi' });
  await expect(chat.part('notice')).toContainText('may have missed');
});
