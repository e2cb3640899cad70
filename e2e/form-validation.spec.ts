import { editForm, field, options } from './support/form-payloads';
import { expect, expectAccessible, test } from './support/fixtures';

test('faults stop the form, say what is wrong and take the focus in order', async ({ chat, bot, page }) => {
  await chat.start();
  bot.send(
    editForm([
      field('textInput', 'Note'),
      field('textInput', 'Name', { required: true, clientErrorMessage: 'We need your name' }),
      field('singleSelect', 'Size', { required: true, layoutStyle: 'radioGroup', options: options('Small') }),
      field('multiSelect', 'Tops', { required: true, options: options('Ham') }),
    ]),
  );
  await chat.button('Save').click();
  await expect(page.getByLabel('Name')).toBeFocused();
  await expect(page.getByLabel('Name')).toHaveAccessibleDescription('We need your name');
  await expect(chat.part('form-error')).toContainText('Check the marked fields');
  await expectAccessible(page);

  await page.keyboard.type('Ann\n');
  await expect(page.getByRole('radio')).toBeFocused();
  await page.keyboard.press('Space');
  await page.keyboard.press('Enter');
  await expect(page.locator('summary')).toBeFocused();
  await page.keyboard.press('Enter');
  await page.getByRole('checkbox').check();
  await expect(chat.part('form-error')).toHaveCount(0);
  await chat.button('Save').click();
  expect((await bot.nextPayload()).submittedFields).toEqual({
    note: '',
    name: 'Ann',
    size: 'small',
    tops: ['ham'],
  });
});

test("the bot's errors show until the field is changed", async ({ chat, bot, page }) => {
  await chat.start();
  bot.send(
    editForm([field('textInput', 'Code', { serverErrorMessage: 'It has expired' })], {
      errorMessage: 'Not saved',
    }),
  );
  await expect(page.getByLabel('Code')).toHaveAccessibleDescription('It has expired');
  await expect(chat.part('form-error')).toHaveText('Not saved');
  await page.getByLabel('Code').fill('NEW');
  await expect(page.getByLabel('Code')).not.toHaveAttribute('aria-invalid');
});

test('a catastrophic pattern is decided and a broken one is skipped', async ({ chat, bot, page }) => {
  await chat.start();
  bot.send(
    editForm([
      field('textInput', 'Slow', { validationRegularExpression: '^(a+)+$' }),
      field('textInput', 'Broken', { validationRegularExpression: '([', defaultValue: 'x' }),
    ]),
  );
  await page.getByLabel('Slow').fill(`${'a'.repeat(80)}!`);
  await page.keyboard.press('Enter');
  await expect(page.getByLabel('Slow')).toHaveAccessibleDescription('This value is not valid');
  await page.getByLabel('Slow').fill('aa');
  await page.keyboard.press('Enter');
  expect((await bot.nextPayload()).submittedFields).toEqual({ slow: 'aa', broken: 'x' });
});

test('a half-typed date is refused, not sent as empty', async ({ chat, bot, page }) => {
  await chat.start();
  bot.send(editForm([field('datePicker', 'Day')]));
  await page.getByLabel('Day').pressSequentially('03');
  await chat.button('Save').click();
  await expect(page.getByLabel('Day')).toHaveAccessibleDescription('This value is not valid');
  expect(bot.payloads).toEqual([]);
});

test.describe('in German', () => {
  test.use({ locale: 'de-DE' });

  test('12,5 is twelve and a half, and a number with mixed marks is refused', async ({ chat, bot, page }) => {
    await chat.start();
    bot.send(editForm([field('numberInput', 'Menge', { defaultValue: 1.5 })]));
    await expect(page.getByLabel('Menge')).toHaveValue('1,5');
    await page.getByLabel('Menge').fill('1,234.5');
    await page.keyboard.press('Enter');
    await expect(page.getByLabel('Menge')).toHaveAccessibleDescription(/1234,5/);
    await page.getByLabel('Menge').fill('12,5');
    await page.keyboard.press('Enter');
    expect((await bot.nextPayload()).submittedFields).toEqual({ menge: 12.5 });
  });
});

for (const timezoneId of ['Pacific/Auckland', 'Europe/Berlin', 'America/Los_Angeles']) {
  test.describe(timezoneId, () => {
    test.use({ timezoneId });

    test('1 March is shown, accepted and sent', async ({ chat, bot, page }) => {
      await chat.start();
      const day = '2027-03-01';
      bot.send(
        editForm([
          field('datePicker', 'Start', { defaultValue: day }),
          field('datePicker', 'Finish', { minDate: day }),
        ]),
      );
      await expect(page.getByLabel('Start')).toHaveValue(day);
      await page.getByLabel('Finish').fill('2027-02-28');
      await chat.button('Save').click();
      await expect(page.getByLabel('Finish')).toHaveAccessibleDescription('Choose Mar 1, 2027 or later');
      await page.getByLabel('Finish').fill(day);
      await chat.button('Save').click();
      expect((await bot.nextPayload()).submittedFields).toEqual({ start: day, finish: day });
    });
  });
}
