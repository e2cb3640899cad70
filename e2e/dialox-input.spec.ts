import { test } from './support/dialox';
import { expect, expectAccessible } from './support/fixtures';

const ITEMS = [{ title: 'Small', value: 1 }, { title: 'Large', value: { litres: 2 } }, 'None'];
const answer = (type: string, text: string, data: unknown): unknown => ({
  type: 'user_message',
  payload: { type, text, data, input_type: 'touch' },
});

test.beforeEach(({ dialox }) => dialox.start());

test('a single choice is sent on click, and stands in for the text box until then', async ({
  chat,
  dialox,
  page,
}) => {
  dialox.conversation.ask('item_picker', { caption: 'Size?', items: ITEMS, required: true });
  await expect(chat.input).toBeHidden();
  await expect(chat.button('Cancel')).toHaveCount(0);
  await expectAccessible(page);
  await chat.button('Large').click();
  expect(await dialox.next()).toEqual(answer('item_picker', 'Large', { litres: 2 }));
  await expect(chat.input).toBeVisible();
});

test('confirm and multiple choices wait for the button', async ({ chat, dialox, page }) => {
  dialox.conversation.ask('item_picker', {
    caption: 'Size?',
    items: ITEMS,
    confirm: true,
    button_label: 'That one',
  });
  await page.getByRole('radio', { name: 'Small' }).check();
  await page.getByRole('radio', { name: 'None' }).check();
  await chat.button('That one').click();
  expect(await dialox.next()).toEqual(answer('item_picker', 'None', 'None'));

  dialox.conversation.ask('item_picker', {
    items: ITEMS,
    mode: 'multiple',
    default_value: [1],
    button_label: 'These',
  });
  await page.getByRole('checkbox', { name: 'Large' }).check();
  await expectAccessible(page);
  await chat.button('These').click();
  expect(await dialox.next()).toEqual(answer('item_picker', 'Small, Large', [1, { litres: 2 }]));
});

test('a form outlasts a rejoin, and its summary holds no password', async ({ chat, dialox, page }) => {
  const properties = { name: { type: 'string' }, pin: { type: 'string' }, cups: { type: 'integer' } };
  dialox.conversation.ask('form', {
    schema: { properties },
    ui_schema: { pin: { 'ui:widget': 'password' } },
    button_label: 'Save',
  });
  await page.getByLabel('name').fill('Ann');
  dialox.drop();
  await expect.poll(() => dialox.joins.length).toBe(2);
  await page.getByLabel('pin').fill('1234');
  await page.getByLabel('cups').fill('2');
  await chat.button('Save').click();
  expect(await dialox.next()).toEqual(answer('form', 'Ann, 2', { name: 'Ann', pin: '1234', cups: 2 }));
});

test('a form in a template answers with an event', async ({ chat, dialox, page }) => {
  const schema = { properties: { city: { type: 'string' } } };
  dialox.say('template', { template_type: 'input_method', input_method: 'form', template_id: 't1', schema });
  await page.getByLabel('city').fill('Delft');
  await expect(chat.input).toBeVisible();
  await page.keyboard.press('Enter');
  expect(await dialox.next()).toEqual({
    type: 'user_event',
    payload: { name: '$form', payload: { city: 'Delft', _template_id: 't1' } },
  });
});

test('a date keeps to its constraints, and digits are sent at their length', async ({ dialox, page }) => {
  dialox.conversation.ask('date_picker', {
    caption: 'Which day',
    constraints: ['only_past', 'weekends'],
    timezone: 'Nowhere/Else',
  });
  for (const day of ['2999-03-02', '2020-03-02', '2020-03-01']) {
    await page.getByLabel('Which day').fill(day);
    await page.keyboard.press('Enter');
  }
  expect(await dialox.next()).toEqual(answer('date_picker', '01-03-2020', '2020-03-01'));
  dialox.conversation.ask('numeric', { caption: 'Code', num_digits: 3 });
  await page.getByLabel('Code').pressSequentially('007');
  expect(await dialox.next()).toEqual(answer('numeric', '007', '007'));
});

test('a location can be shared, and an optional question dismissed', async ({ chat, dialox, context }) => {
  await context.grantPermissions(['geolocation']);
  await context.setGeolocation({ latitude: 52.5, longitude: 4.25 });
  dialox.conversation.ask('location', { caption: 'Where are you?' });
  await chat.button('Cancel').click();
  expect(await dialox.next()).toEqual({ type: 'user_message', payload: { type: 'cancel', text: 'Cancel' } });
  dialox.conversation.ask('location', { button_label: 'Here' });
  await chat.button('Here').click();
  expect(await dialox.next()).toEqual({ type: 'user_location', payload: { lat: 52.5, lon: 4.25 } });
});

test('a wait ends by its button or by its time', async ({ chat, dialox }) => {
  dialox.conversation.ask('wait', {
    description: 'Paying',
    button: { type: 'event', title: 'Stop', event: 'stop', payload: 1 },
  });
  await chat.button('Stop').click();
  expect(await dialox.next()).toEqual(answer('wait', 'Stop', { event: { name: 'stop', payload: 1 } }));
  dialox.conversation.ask('wait', { wait_time: 0.2 });
  expect(await dialox.next()).toEqual(answer('wait', 'Timeout', { timeout: true }));
  await expect(chat.botMessages).toHaveCount(0);
});

test('a later message or an operator gives the text box back, and an unknown kind never takes it', async ({
  chat,
  dialox,
  guard,
}) => {
  for (const moveOn of [
    () => dialox.say('text', { message: 'Never mind' }),
    () => dialox.conversation.push('conversation_meta', { operator_present: true }),
  ]) {
    dialox.conversation.ask('qr', {});
    dialox.conversation.ask('item_picker', { items: ITEMS });
    await expect(chat.input).toBeHidden();
    moveOn();
    await expect(chat.input).toBeVisible();
    await expect(chat.button('Small')).toHaveCount(0);
  }
  expect(guard.warnings.join()).toContain('input method');
});

test('a closed conversation can be started again as a new one', async ({ chat, dialox }) => {
  dialox.conversation.ask('closed', { description: 'Bye for now' });
  await expect(chat.lastMessage).toContainText('Bye for now');
  await expect(chat.input).toBeHidden();
  await chat.button('Start again').click();
  await chat.say('Hello again');
  await dialox.next();
  expect(dialox.joins[1]?.topic).toMatch(/^bot:shop~main-\w+$/);
});

test('a required location can be answered in words, and a template’s goes to its event', async ({
  chat,
  dialox,
  context,
}) => {
  dialox.conversation.ask('location', { caption: 'Where are you?', required: true });
  await expect(chat.lastMessage).toContainText('Where are you?');
  await chat.say('Delft');
  expect(await dialox.next()).toMatchObject({ type: 'user_message', payload: { text: 'Delft' } });

  await context.grantPermissions(['geolocation']);
  await context.setGeolocation({ latitude: 52.5, longitude: 4.25 });
  dialox.say('template', {
    template_type: 'input_method',
    input_method: 'location',
    event: 'found',
    button_label: 'Here',
  });
  await chat.button('Here').click();
  expect(await dialox.next()).toEqual({
    type: 'user_event',
    payload: { name: 'found', payload: { lat: 52.5, lon: 4.25 } },
  });
});
