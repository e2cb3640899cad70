import { expect, expectAccessible, file, test } from './support/fixtures';

const text = (text: string, extra = {}) => ({ type: 'text', text, ...extra });
const postback = (label: string, extra = {}) => ({ type: 'postback', label, postback: label, ...extra });

test('a grid follows weights, pixels and alignments, and nests', async ({ chat, bot, page }) => {
  await chat.start();
  const inner = { type: 'grid', rows: [{ cells: [{ items: [text('', { actions: [postback('Go')] })] }] }] };
  const cells = [
    { items: [text('A')], horizontalAlignment: 'right', verticalAlignment: 'bottom' },
    { items: [text('B'), text('C')] },
    { items: [inner] },
  ];
  bot.send({
    type: 'group',
    items: [text('Above'), { type: 'grid', columns: ['48px', '1', '2'], rows: [{ cells }] }],
  });
  const cell = chat.part('message-cell');
  await expect(cell).toHaveCount(4);
  await expect(chat.part('message-bubble')).toHaveCount(1);
  const [a, b, c] = await cell.evaluateAll((all) => all.map((one) => one.getBoundingClientRect().toJSON()));
  expect(a.width).toBeCloseTo(48, 0);
  expect(c.width / b.width).toBeCloseTo(2, 1);
  expect(a.bottom).toBeCloseTo(b.bottom, 0);
  await expect(cell.getByText('A', { exact: true })).toHaveCSS('text-align', 'end');
  await expectAccessible(page);
  await chat.button('Go').click();
  expect(await bot.nextPayload()).toMatchObject({ postback: 'Go' });
});

test('receipts, activities, sources and reactions show, and details unfold', async ({ chat, bot, page }) => {
  await chat.start();
  const lines = [{ label: 'Mug', amount: '€12' }];
  bot.send({
    type: 'receipt',
    status: 'Sent',
    orderId: 'A7',
    lines,
    total: { label: 'Total', amount: '€15' },
  });
  bot.send({ type: 'activity', title: 'Checking stock', status: 'failed', details: 'No **answer**' });
  const items = [{ title: 'Care guide', text: 'Wash by hand.', url: '/care.html' }];
  bot.send(text('By hand.', { sources: { items }, reactions: ['👍'] }));
  await expect(chat.botMessages).toContainText([
    /Order A7.*Sent.*Mug.*€12.*Total.*€15/s,
    'Checking stock',
    '👍',
  ]);
  await expect(page.getByRole('img', { name: 'Failed' })).toBeVisible();
  for (const [summary, content] of [
    ['Checking stock', 'No answer'],
    ['Sources (1)', 'Wash by hand.'],
  ]) {
    await expect(chat.botMessages.getByText(content)).toBeHidden();
    await chat.botMessages.getByText(summary).click();
    await expect(chat.botMessages.getByText(content)).toBeVisible();
  }
  await expectAccessible(page);
});

test('a dropdown sends only when the choice is confirmed', async ({ chat, bot, page }) => {
  await chat.start();
  const actions = [postback('S'), postback('M'), postback('L', { text: 'Large, please' })];
  bot.send(text('Size?', { actionsDisplay: 'dropdown', actions }));
  const select = page.getByRole('combobox', { name: 'Options' });
  await select.press('ArrowDown');
  await select.press('ArrowDown');
  await expectAccessible(page);
  await chat.button('Select').click();
  expect(await bot.nextPayload()).toEqual({ type: 'postback', text: 'Large, please', postback: 'L' });
});

test('a card runs its selectAction, and offers a raw part to the page', async ({ chat, bot, page }) => {
  const render = ({ msgId, messagePayload }) =>
    messagePayload.type === 'raw' &&
    Boolean((document.getElementById(msgId).textContent = messagePayload.payload));
  await chat.start({ delegate: { render } });
  const picture = { imageUrl: '/products/mug.svg', imageAlt: 'A red mug', imageFit: 'contain' };
  const body = [{ type: 'raw', payload: 'By the page' }];
  const selectAction = postback('Mug', { hidden: true });
  bot.send({
    type: 'card',
    cards: [{ title: 'Mug', subtitle: 'Stoneware', ...picture, body, selectAction }],
  });
  await expect(chat.part('card')).toContainText(/Stoneware.*By the page/s);
  await expect(page.getByAltText('A red mug')).toHaveCSS('object-fit', 'contain');
  await expectAccessible(page);
  await chat.part('card').click();
  expect(await bot.nextPayload()).toMatchObject({ postback: 'Mug' });
  await expect(chat.userMessages).toHaveCount(0);
});

test('a panel has a title, a way back, and a footer that submits its form', async ({ chat, bot, page }) => {
  await chat.start();
  const form = { type: 'editForm', fields: [{ displayType: 'textInput', id: 'note', label: 'Note' }] };
  const popupContent = { type: 'group', items: [form], actions: [{ type: 'submitForm', label: 'Save' }] };
  const options = { presentation: 'panel', title: 'Gift note', animated: false };
  bot.send(text('A gift?', { actions: [{ type: 'popup', label: 'Write', popupContent, ...options }] }));
  const panel = page.getByRole('dialog', { name: 'Gift note' });
  await chat.button('Write').click();
  await expect(chat.part('dialog-box')).toHaveCSS('animation-name', 'none');
  await expectAccessible(page);
  await panel.getByRole('button', { name: /back/i }).click();
  await expect(chat.button('Write')).toBeFocused();
  await chat.button('Write').click();
  await panel.getByRole('textbox').fill('Enjoy');
  await chat.button('Save').click();
  expect(await bot.nextPayload()).toEqual({ type: 'formSubmission', submittedFields: { note: 'Enjoy' } });
  await expect(panel).toHaveCount(0);
});

test('a page is embedded inline, or opened from a preview', async ({ chat, bot, page, server }) => {
  server.mount(file('/help.html', '<h1>Help</h1>'));
  await chat.start();
  bot.send({ type: 'embed', url: '/help.html', title: 'Inline', height: 120 });
  bot.send({ type: 'embed', url: '/help.html', title: 'Guide', display: 'panel' });
  await expect(chat.botMessages.locator('iframe[sandbox]')).toHaveCSS('height', '120px');
  await chat.button('Open').click();
  const frame = page.getByRole('dialog').locator('iframe');
  await expect(frame.contentFrame().getByRole('heading')).toHaveText('Help');
  expect((await frame.boundingBox())?.height).toBeGreaterThan(300);
});

test('a recording reports its end, and a hosted video gets its player', async ({
  chat,
  bot,
  guard,
  page,
}) => {
  guard.expectOutside('player.vimeo.com', { body: 'Player' });
  await chat.start({}, { csp: { 'frame-src': 'https://player.vimeo.com' } });
  const url = '/media/chime.wav';
  bot.send({ type: 'attachment', attachment: { type: 'video', url: 'https://vimeo.com/7' } });
  bot.send({ type: 'attachment', attachment: { type: 'audio', url, transcript: 'Ding', reportsEnd: true } });
  await expect(page.locator('iframe')).toHaveAttribute('src', 'https://player.vimeo.com/video/7');
  await chat.lastMessage.getByText('Transcript').click();
  await expect(chat.lastMessage.getByText('Ding')).toBeVisible();
  await page.locator('audio').evaluate((audio: HTMLAudioElement) => audio.play());
  expect(await bot.nextPayload()).toMatchObject({ eventType: 'mediaFinished', eventData: { url } });
});

test('an upload action sends the chosen file', async ({ chat, bot, page }) => {
  await chat.start();
  bot.send(text('Your bill?', { actions: [{ type: 'upload', accept: '.txt', capture: 'user' }] }));
  const chooser = page.waitForEvent('filechooser');
  await chat.button('Choose a file').click();
  const picker = page.locator('input[type=file][capture=user]');
  await expect(picker).toHaveAttribute('accept', '.txt');
  await (await chooser).setFiles({ name: 'bill.txt', mimeType: 'text/plain', buffer: Buffer.from('12') });
  expect(await bot.nextPayload()).toMatchObject({ type: 'attachment', attachment: { title: 'bill.txt' } });
});
