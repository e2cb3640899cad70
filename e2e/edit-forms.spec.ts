import { editForm, field, options, SAVE } from './support/form-payloads';
import { expect, expectAccessible, test } from './support/fixtures';

const REPLACES = { channelExtensions: { replaceMessage: 'True' } };

test('every kind of field is filled in and sent with its JSON type', async ({ chat, bot, page }) => {
  await chat.start();
  const sizes = [
    { label: 'Small', value: 0 },
    { label: 'Large', value: { litres: 2 } },
  ];
  bot.send(
    editForm([
      field('textInput', 'Name'),
      field('textInput', 'Note', { multiLine: true }),
      field('numberInput', 'Qty', { defaultValue: 2 }),
      field('datePicker', 'Day'),
      field('timePicker', 'At'),
      field('toggle', 'Gift', { valueOn: true, valueOff: false, labelOn: 'Wrapped' }),
      field('singleSelect', 'Size', { options: sizes }),
      field('singleSelect', 'Pot', {
        options: sizes,
        layoutStyle: 'radioGroup',
        layoutDirection: 'horizontal',
      }),
      field('singleSelect', 'Lid', { options: sizes, defaultValue: 'gone' }),
      field('multiSelect', 'Tops', {
        options: options('Ham', 'Egg'),
        layoutStyle: 'checkboxes',
        defaultValue: ['egg', 'gone'],
      }),
      field('multiSelect', 'Sides', { options: options('Crème', 'Salad') }),
    ]),
  );
  const form = chat.part('edit-form');
  await form.getByLabel('Name').fill('Ann');
  await form.getByLabel('At', { exact: true }).fill('09:30');
  await form.getByRole('switch', { name: 'Gift' }).check();
  await expect(form).toContainText('Wrapped');
  await form.getByRole('combobox', { name: 'Size' }).selectOption('Small');
  await form.getByRole('radio', { name: 'Large' }).check();
  await form.getByRole('checkbox', { name: 'Ham' }).check();
  await form.locator('summary').click();
  await form.getByRole('searchbox').fill('zzz');
  await expect(form.getByRole('status')).toHaveText('Nothing matches');
  await form.getByRole('searchbox').fill('creme');
  await form.getByRole('searchbox').press('Enter');
  await expect(form.getByRole('checkbox', { name: 'Salad' })).toHaveCount(0);
  await form.getByRole('checkbox', { name: 'Crème' }).check();
  await expectAccessible(page);
  await page.keyboard.press('Escape');
  await expect(form.locator('summary')).toBeFocused();
  await chat.button('Save').click();

  expect(await bot.nextPayload()).toEqual({
    type: 'formSubmission',
    postback: { action: 'save' },
    submittedFields: {
      name: 'Ann',
      note: '',
      qty: 2,
      at: '09:30',
      gift: true,
      size: 0,
      pot: { litres: 2 },
      tops: ['ham', 'egg'],
      sides: ['crème'],
    },
  });
  await expect(chat.userMessages).toHaveCount(0);
  await expect(form.getByLabel('Name')).toHaveAttribute('readonly');
  await form.getByRole('switch').click({ force: true });
  await expect(form.getByRole('switch')).toBeChecked();
  await expectAccessible(page);
});

test('fields that share an id are filled in apart, and the filled one is sent', async ({
  chat,
  bot,
  page,
}) => {
  await chat.start();
  bot.send(editForm([field('textInput', 'First', { id: 'x' }), field('textInput', 'Second', { id: 'x' })]));
  await page.getByLabel('First').fill('one');
  await expect(page.getByLabel('Second')).toHaveValue('');
  await chat.button('Save').click();
  expect((await bot.nextPayload()).submittedFields).toEqual({ x: 'one' });
});

test('Enter submits through an action field, but not during IME or in a text area', async ({
  chat,
  bot,
  page,
}) => {
  await chat.start();
  const fields = [
    field('textInput', 'Name'),
    field('textInput', 'Note', { multiline: true }),
    { displayType: 'action', action: SAVE },
  ];
  bot.send({ type: 'editForm', formRows: [{ columns: [{ width: 'stretch', fields }] }] });
  await page.getByLabel('Note').press('Enter');
  await page.getByLabel('Name').dispatchEvent('keydown', { key: 'Enter', isComposing: true });
  await page.getByLabel('Name').dispatchEvent('keydown', { key: 'Enter', keyCode: 229 });
  await page.getByLabel('Name').fill('日本');
  await page.keyboard.press('Enter');
  expect((await bot.nextPayload()).submittedFields).toEqual({ name: '日本', note: '\n' });
  await expect(page.getByLabel('Name')).toBeFocused();
});

test('auto-submit sends what is filled and valid, and the replacement keeps the focus', async ({
  chat,
  bot,
  page,
}) => {
  await chat.start();
  const zip = field('textInput', 'Zip', { autoSubmit: true, minLength: 4 });
  const rest = [
    field('textInput', 'City', { required: true }),
    field('numberInput', 'Qty', { defaultValue: 9, maxValue: 5 }),
  ];
  bot.send(editForm([zip, ...rest, field('toggle', 'Gift', { valueOn: 'yes', valueOff: 'no' })]));
  await page.getByLabel('Zip').fill('10');
  await page.keyboard.press('Tab');
  await expect(page.getByLabel('Zip')).toHaveAccessibleDescription('Use at least 4 characters');
  await page.getByLabel('Zip').fill('1010');
  await page.keyboard.press('Tab');
  expect(await bot.nextPayload()).toEqual({
    type: 'formSubmission',
    partialSubmitField: 'zip',
    postback: SAVE.postback,
    submittedFields: { zip: '1010', gift: 'no' },
  });
  await expect(chat.button('Save')).toBeDisabled();
  expect(await chat.events('message:sent')).toEqual([]);

  const filled = [{ ...zip, defaultValue: '1010' }, field('textInput', 'City', { defaultValue: 'Wien' })];
  bot.send(editForm([], { ...REPLACES, formRows: filled.map((one) => ({ columns: [{ fields: [one] }] })) }));
  await expect(page.getByLabel('City')).toHaveValue('Wien');
  await expect(page.getByLabel('City')).toBeFocused();
  await expect(page.getByLabel('City')).toBeEditable();
  await expect(chat.botMessages).toHaveCount(1);
});

test('a click on Save straight from an auto-submit field submits the whole form', async ({
  chat,
  bot,
  page,
}) => {
  await chat.start();
  bot.send(editForm([field('textInput', 'Zip', { autoSubmit: true })]));
  await page.getByLabel('Zip').fill('1010');
  await chat.button('Save').click();
  expect(await bot.nextPayload()).toEqual({
    type: 'formSubmission',
    postback: SAVE.postback,
    submittedFields: { zip: '1010' },
  });
});

test('a typed date is auto-submitted once it is finished', async ({ chat, bot, page }) => {
  await chat.start();
  bot.send(editForm([field('datePicker', 'Day', { autoSubmit: true })]));
  await page.getByLabel('Day').pressSequentially('03012027');
  await chat.input.focus();
  expect((await bot.nextPayload()).submittedFields).toEqual({ day: '2027-03-01' });
});

test('the history keeps the answers but never a password', async ({ chat, bot, page }) => {
  await chat.start({ enableLocalConversationHistory: true, storageType: 'localStorage' });
  bot.send(editForm([field('textInput', 'Name'), field('textInput', 'Pin', { inputStyle: 'password' })]));
  await page.getByLabel('Name').fill('Annabel');
  await page.getByLabel('Pin').fill('hunter2');
  await chat.button('Save').click();
  expect((await bot.nextPayload()).submittedFields).toEqual({ name: 'Annabel', pin: 'hunter2' });
  const stored = (): Promise<string> => page.evaluate(() => JSON.stringify([localStorage, sessionStorage]));
  await expect.poll(stored).toContain('Annabel');
  expect(await stored()).not.toContain('hunter2');
  await chat.reload();
  await expect(page.getByLabel('Name')).toHaveValue('Annabel');
  await expect(page.getByLabel('Pin')).toHaveValue('');
});

test('a form in a popup keeps its values when reopened, and leaves its message as it was', async ({
  chat,
  bot,
  page,
}) => {
  await chat.start();
  const popupContent = editForm([field('textInput', 'Reason')]);
  bot.send({
    type: 'text',
    text: 'Was it good?',
    actions: [{ type: 'popup', label: 'Tell us', popupContent }],
  });
  await chat.button('Tell us').click();
  await page.getByLabel('Reason').fill('Slow');
  await page.keyboard.press('Escape');
  await expect(page.getByLabel('Reason')).toHaveCount(0);
  await chat.button('Tell us').click();
  await chat.button('Save').click();
  expect((await bot.nextPayload()).submittedFields).toEqual({ reason: 'Slow' });
  await expect(page.getByLabel('Reason')).toHaveCount(0);
  await expect(chat.lastMessage).toContainText('Was it good?');
});
