import type { Locator } from '@playwright/test';
import { postback, text } from './support/form-payloads';
import { expect, expectAccessible, test } from './support/fixtures';

const boxOf = (locator: Locator): Promise<DOMRect> =>
  locator.evaluate((element) => element.getBoundingClientRect().toJSON());

test('a form shows every read-only field with its options', async ({ chat, bot, page, server }) => {
  await chat.start();
  const picture = `${server.origin}/products/mug.svg`;
  const fields = [
    text('Big', { label: 'Size', fontSize: 'large', fontWeight: 'bold', labelFontWeight: 'light' }),
    text('<b>🙂🙂🙂</b> and more', { truncateAt: 2 }),
    text('Centred', { alignment: 'center', marginTop: 'large' }),
    { displayType: 'link', value: `${server.origin}/guide`, linkLabel: 'Guide' },
    { displayType: 'link', value: `${server.origin}/mug`, linkLabel: 'Mug page', imageUrl: picture },
    { displayType: 'link', value: 'javascript:alert(1)', linkLabel: 'Unsafe' },
    { displayType: 'media', mediaType: 'image', label: 'Photo', value: picture },
    { displayType: 'media', mediaType: 'audio', label: 'Chime', value: `${server.origin}/media/chime.wav` },
    { displayType: 'action', action: postback('Buy') },
  ];
  bot.send({
    type: 'form',
    forms: [{ title: 'Mug', fields }],
    formColumns: 2,
    paginationInfo: { status: '1 of 3' },
  });

  const form = chat.lastMessage;
  await expect(form.getByText('Big')).toHaveCSS('font-weight', '700');
  await expect(form.getByText('Size')).toHaveCSS('font-weight', '300');
  await expect(form.getByTitle('🙂🙂🙂 and more')).toHaveText('🙂🙂…');
  await expect(form.getByText('Centred')).toHaveCSS('text-align', 'center');
  await expect(chat.part('form-field').nth(2)).toHaveCSS('margin-top', '24px');
  await expect(form.getByRole('link')).toHaveCount(2);
  await expect(form.getByRole('link', { name: 'Mug page' }).locator('img')).toBeVisible();
  await expect(form.locator('audio')).toBeVisible();
  await expect(form).toContainText(/Unsafe.*1 of 3/);
  const [first, second] = [
    await boxOf(chat.part('form-field').nth(0)),
    await boxOf(chat.part('form-field').nth(1)),
  ];
  expect(second.left).toBeGreaterThan(first.right);
  await expectAccessible(page);
  await chat.button('Photo').click();
  await expect(page.getByRole('dialog').locator('img')).toBeVisible();
  await page.keyboard.press('Escape');
  await chat.button('Buy').click();
  expect(await bot.nextPayload()).toMatchObject({ postback: { action: 'Buy' } });
});

test('form rows lay out their columns and separators', async ({ chat, bot }) => {
  await chat.start();
  const columns = [
    { width: 'fixed', widthPct: 25, fields: [text('One'), text('Two')] },
    { width: 'stretch', fields: [text('Middle')] },
    { width: 'auto', verticalAlignment: 'bottom', fields: [text('End')] },
  ];
  const forms = [
    { formRows: [{ columns, separator: true }] },
    { fields: [text('A')] },
    { fields: [text('B')], separator: false },
  ];
  bot.send({ type: 'form', forms });
  await expect(chat.part('form-row')).toHaveCSS('border-top-width', '1px');
  await expect(chat.part('form').nth(1)).toHaveCSS('border-top-width', '1px');
  await expect(chat.part('form').nth(2)).toHaveCSS('border-top-width', '0px');
  const row = await boxOf(chat.part('form-row'));
  const last = await boxOf(chat.part('form-column').last());
  expect((await boxOf(chat.part('form-column').first())).width / row.width).toBeCloseTo(0.25, 1);
  expect(last.right).toBeCloseTo(row.right, 0);
  expect(last.height).toBeLessThan(row.height / 2);
  expect(last.bottom).toBeCloseTo(row.bottom, 0);
});

test('a form and a row inside it each send their own selection', async ({ chat, bot, page }) => {
  await chat.start({ disablePastActions: 'none' });
  const formRows = [{ columns: [{ fields: [text('Line')] }], selectAction: postback('Row') }];
  bot.send({ type: 'form', forms: [{ title: 'Invoice', formRows, selectAction: postback('Form') }] });
  await chat.part('form-row').click();
  await chat.part('form-title').click();
  await chat.button('Row').press('Space');
  await expect
    .poll(() => bot.payloads)
    .toMatchObject(['Row', 'Form', 'Row'].map((action) => ({ postback: { action } })));
  await expectAccessible(page);
});
