import { expect, expectAccessible, file, test } from './support/fixtures';

const postback = (label: string, extra = {}) => ({ type: 'postback', label, postback: { label }, ...extra });
const offer = (...actions: unknown[]) => ({ type: 'text', text: 'Choose **one**', actions });

for (const [disablePastActions, disabled] of [
  ['all', ['Yes', 'Note']],
  ['postback', ['Yes']],
  ['none', []],
] as const) {
  test(`disablePastActions: ${disablePastActions}, and a double click sends once`, async ({
    chat,
    bot,
    page,
  }) => {
    await chat.start({ disablePastActions });
    bot.send(offer(postback('Yes'), { type: 'client', label: 'Note' }));
    await chat.button('Yes').dblclick();
    await expect(chat.userMessages).toContainText(['Yes']);
    await expect(page.locator('.oda-chat-action-postback[aria-disabled]')).toHaveText([...disabled]);
    await chat.button('Note').press('Enter');
    await expect(chat.button('Note')).toBeFocused();
    expect(await chat.events('custom')).toHaveLength(disablePastActions === 'all' ? 0 : 1);
    await chat.say('done');
    expect(await bot.nextPayload()).toEqual({ type: 'postback', text: 'Yes', postback: { label: 'Yes' } });
    expect(await bot.nextPayload()).toEqual({ type: 'text', text: 'done' });
  });
}

test('a postback with system.replaceMessage draws no bubble', async ({ chat, bot }) => {
  await chat.start();
  bot.send(offer(postback('Next', { postback: { 'system.replaceMessage': true } })));
  await chat.button('Next').click();
  expect(await bot.nextPayload()).toMatchObject({ postback: { 'system.replaceMessage': true } });
  await expect(chat.userMessages).toHaveCount(0);
});

test('a refused send and an unsafe link tell the visitor', async ({ chat, bot }) => {
  await chat.start();
  bot.send(offer(postback('Yes'), { type: 'url', label: 'Bad', url: 'javascript:alert(1)' }));
  await chat.button('Bad').click();
  await expect(chat.widget).toContainText('This link can’t be opened.');
  await chat.call('disconnect');
  await chat.button('Yes').click();
  await expect(chat.widget).toContainText('That wasn’t sent.');
  await expect(chat.button('Yes')).toBeEnabled();
});

test('url opens a tab, and webview a page inside the widget', async ({ chat, bot, page, server }) => {
  server.mount(file('/help.html', '<h1>Help</h1>'));
  await chat.start();
  bot.send(offer({ type: 'url', url: '/help.html' }, { type: 'webview', label: 'Here', url: '/help.html' }));
  const opened = page.context().waitForEvent('page');
  await page.locator('.oda-chat-action-postback.oda-chat-action-url').click();
  await expect(await opened).toHaveURL(/help\.html$/);
  await chat.button('Here').click();
  await expect(page.frameLocator('iframe').getByRole('heading')).toHaveText('Help');
});

test('call goes to a tel: address', async ({ chat, bot, page }) => {
  const onclick = function (this: HTMLAnchorElement) {
    document.title = this.href;
    return false;
  };
  await chat.start({ linkHandler: { onclick } });
  bot.send(offer({ type: 'call', phoneNumber: '+1 555 0100' }));
  await chat.button('+1 555 0100').click();
  await expect(page).toHaveTitle('tel:+15550100');
});

test('location sends the position', async ({ chat, bot, context, page }) => {
  await context.grantPermissions(['geolocation']);
  await context.setGeolocation({ latitude: 10.5, longitude: 20.25 });
  await chat.start();
  bot.send(offer({ type: 'location' }));
  await page.locator('.oda-chat-action-postback.oda-chat-action-location').click();
  expect(await bot.nextPayload()).toEqual({
    type: 'location',
    location: { latitude: 10.5, longitude: 20.25 },
  });
});

test('share says when there is no share sheet, and else hands it the text', async ({ chat, bot, page }) => {
  await chat.start();
  await page.evaluate('navigator.share = undefined');
  bot.send(offer({ type: 'share' }));
  await chat.button('Share').click();
  await expect(chat.widget).toContainText('This device can’t share');
  // Headless Chromium has no share sheet.
  await page.evaluate('void (navigator.share = async ({ text }) => (document.title = text))');
  await chat.button('Share').click();
  await expect(page).toHaveTitle('Choose one');
});

test('client actions reach the page, and copyMessageText copies', async ({ chat, bot, context, page }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await chat.start();
  const names = ['navigate', 'query', 'updateFields', 'custom', 'copyMessageText'] as const;
  const actions = names.map((label) => ({ type: 'client', label, actionType: label, properties: { id: 7 } }));
  bot.send(offer(...actions));
  for (const action of actions) {
    await chat.button(action.label).click();
    expect(await chat.events(action.label)).toEqual([action]);
  }
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe('Choose one');
});

test('a popup shows a payload and closes when it is answered', async ({ chat, bot, page }) => {
  await chat.start();
  bot.send(offer({ type: 'popup', label: 'Sizes', popupContent: offer(postback('Large')) }));
  await chat.button('Sizes').click();
  await expect(page.getByRole('dialog', { name: 'Sizes' })).toContainText('Choose one');
  await expectAccessible(page);
  await chat.button('Large').click();
  expect(await bot.nextPayload()).toMatchObject({ postback: { label: 'Large' } });
  await expect(page.getByRole('dialog')).toHaveCount(0);
});

test('a form in a popup gives the dialog its title', async ({ chat, bot, page }) => {
  await chat.start();
  const popupContent = {
    type: 'editForm',
    title: 'Your view',
    fields: [{ displayType: 'textInput', id: 'view' }],
  };
  bot.send(offer({ type: 'popup', label: 'Comment', popupContent }));
  await chat.button('Comment').click();
  await expect(page.getByRole('dialog', { name: 'Your view' }).getByText('Your view')).toHaveCount(1);
});

test('submitForm reaches the form from the global actions, and sends no fields without one', async ({
  chat,
  bot,
}) => {
  await chat.start();
  const submit = (label: string) => ({ type: 'submitForm', label, postback: label });
  const fields = [{ displayType: 'textInput', id: 'name', label: 'Name', defaultValue: 'Ada' }];
  bot.send({ type: 'editForm', fields, globalActions: [submit('Save')] });
  await chat.button('Save').click();
  expect(await bot.nextPayload()).toEqual({
    type: 'formSubmission',
    submittedFields: { name: 'Ada' },
    postback: 'Save',
  });
  bot.send(offer(submit('Go on')));
  await chat.button('Go on').click();
  expect(await bot.nextPayload()).toEqual({ type: 'formSubmission', submittedFields: {}, postback: 'Go on' });
});

test('styles, display types, images and tooltips', async ({ chat, bot, guard, page }) => {
  guard.allowNetworkErrors();
  await chat.start({
    colors: {
      actionsBackground: '#fffff0',
      actionsBackgroundHover: '#f0fff0',
      globalActionsBackground: '#f0f0ff',
      primaryActionsBackground: '#000080',
      dangerActionsBackground: '#fff0f0',
    },
  });
  bot.send({
    ...offer(
      postback('Plain', { tooltip: 'A hint' }),
      postback('Primary', { style: 'primary' }),
      postback('Danger', { style: 'danger' }),
      postback('Link', { displayType: 'link' }),
      postback('Icon', { displayType: 'icon', imageUrl: '/products/mug.svg' }),
      postback('Broken', { displayType: 'icon', imageUrl: '/gone.png' }),
    ),
    globalActions: [postback('Global')],
  });
  const backgrounds = {
    Plain: '255, 255, 240',
    Global: '240, 240, 255',
    Primary: '0, 0, 128',
    Danger: '255, 240, 240',
  };
  for (const [label, color] of Object.entries(backgrounds)) {
    await expect(chat.button(label)).toHaveCSS('background-color', `rgb(${color})`);
  }
  await expect(chat.button('Plain')).toHaveAttribute('title', 'A hint');
  await expect(chat.button('Link')).toHaveCSS('text-decoration-line', 'underline');
  await expect(chat.button('Icon')).toHaveText('');
  await expect(chat.button('Broken')).toHaveText('Broken');
  await expectAccessible(page);
  await chat.button('Plain').hover();
  await expect(chat.button('Plain')).toHaveCSS('background-color', 'rgb(240, 255, 240)');
});

test('each layout setting turns its own list into a row', async ({ chat, bot }) => {
  const actions = [postback('A'), postback('B')];
  const lists = {
    actionsLayout: 'message-actions',
    globalActionsLayout: 'message-global-actions',
    cardActionsLayout: 'card-actions',
    formActionsLayout: 'form-actions',
  };
  for (const chosen of Object.keys(lists)) {
    await chat.start({ [chosen]: 'horizontal' });
    bot.send({ type: 'card', cards: [{ title: 'Mug', actions }], actions, globalActions: actions });
    bot.send({ type: 'form', forms: [{ title: 'Order' }], actions });
    for (const [setting, name] of Object.entries(lists)) {
      await expect(chat.part(name)).toHaveCSS('flex-direction', setting === chosen ? 'row' : 'column');
    }
  }
});

test('displayActionsAsPills moves actions out of the bubble', async ({ chat, bot }) => {
  await chat.start({ displayActionsAsPills: true });
  bot.send({ ...offer(postback('Local')), globalActions: [postback('Global')] });
  await expect(chat.part('message-global-actions').getByRole('button')).toHaveText(['Local', 'Global']);
  await expect(chat.part('message-actions')).toHaveCount(0);
});
