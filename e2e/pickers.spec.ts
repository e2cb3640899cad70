import { editForm, field, options } from './support/form-payloads';
import { expect, expectAccessible, test } from './support/fixtures';

test.use({ timezoneId: 'America/Los_Angeles' });

test('a date picker refuses a day that is not allowed, and shows the chosen one in words', async ({
  chat,
  bot,
  page,
}) => {
  await chat.start();
  bot.send({ type: 'datePicker', label: 'Delivery', weekdays: [1, 2], postback: { id: 7 } });
  await page.getByLabel('Delivery').fill('2027-02-28');
  await chat.button('Confirm').click();
  await expect(page.getByLabel('Delivery')).toHaveAccessibleDescription('Choose a Monday or Tuesday');
  await expectAccessible(page);
  await page.getByLabel('Delivery').fill('2027-03-01');
  await page.keyboard.press('Enter');
  expect(await bot.nextPayload()).toEqual({
    type: 'postback',
    text: 'March 1, 2027',
    postback: { id: 7, value: '2027-03-01' },
  });
  await expect(chat.userMessages).toContainText(['March 1, 2027']);
});

test('a date picker with a time keeps an hour that the local clock skips', async ({ chat, bot, page }) => {
  await chat.start();
  bot.send({ type: 'datePicker', withTime: true, defaultValue: '2027-03-14', submitLabel: 'Book' });
  await page.getByLabel('Time').fill('02:30');
  await chat.button('Book').click();
  expect(await bot.nextPayload()).toMatchObject({
    text: expect.stringContaining('2:30'),
    postback: { value: '2027-03-14T02:30' },
  });
});

test('a keypad takes clicks and keys, and sends on its finish key', async ({ chat, bot, page }) => {
  await chat.start();
  bot.send({ type: 'keypad', label: 'Extension', finishKey: '#' });
  await chat.button('0').dblclick();
  await page.keyboard.type('x49');
  await chat.button('Erase the last key').click();
  await expect(page.getByLabel('Extension')).toHaveValue('004');
  await expectAccessible(page);
  await chat.button('#').click();
  expect(await bot.nextPayload()).toEqual({ type: 'postback', text: '004', postback: { value: '004' } });
  await expect(chat.button('1')).toBeDisabled();
});

test('a secret keypad sends at its length, masked and unstored', async ({ chat, bot, page }) => {
  await chat.start({ enableLocalConversationHistory: true, storageType: 'localStorage' });
  bot.send({ type: 'keypad', label: 'PIN', length: 6, secret: true });
  await page.getByLabel('PIN').pressSequentially('90*71٣');
  expect(await bot.nextPayload()).toMatchObject({ postback: { value: '90*713' } });
  await expect(chat.userMessages).toContainText(['••••']);
  bot.send('Accepted');
  const stored = (): Promise<string> => page.evaluate(() => JSON.stringify([localStorage, sessionStorage]));
  await expect.poll(stored).toContain('Accepted');
  expect(await stored()).not.toContain('90*713');
});

test('a multi-select holds to its most items, and an exclusive option clears the others', async ({
  chat,
  bot,
  page,
}) => {
  await chat.start();
  const choices = [...options('Ham', 'Egg'), { label: 'None', value: 'none', exclusive: true }];
  bot.send(
    editForm([field('multiSelect', 'Tops', { options: choices, layoutStyle: 'checkboxes', maxItems: 1 })]),
  );
  await page.getByLabel('Ham').check();
  await page.getByLabel('Egg').check();
  await expect(chat.part('form-field-error')).toHaveText('Choose at most 1');
  await page.getByLabel('None').check();
  await expect(page.getByRole('checkbox', { checked: true })).toHaveCount(1);
  await page.getByLabel('Egg').check();
  await chat.button('Save').click();
  expect((await bot.nextPayload()).submittedFields).toEqual({ tops: ['egg'] });
});
