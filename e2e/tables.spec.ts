import { postback, text } from './support/form-payloads';
import { expect, expectAccessible, test } from './support/fixtures';

const TABLE = {
  type: 'table',
  tableTitle: 'Orders',
  headings: [
    { label: 'Item', width: 70 },
    { label: 'Price', width: '30', alignment: 'right' },
  ],
  rows: [{ fields: [text('Mug'), text(0)] }, { fields: [text('**Kettle**'), text('- 5')] }],
  paginationInfo: { status: 'Showing 1-2 of 9' },
};
const FORMS = ['Blue', 'Steel'].map((finish) => ({
  title: `${finish} finish`,
  fields: [text(`In ${finish}`, { label: 'Look' })],
}));

test('a table shows its title, cells, widths, alignment and paging status', async ({ chat, bot, page }) => {
  await chat.start();
  bot.send(TABLE);
  await expect(page.getByRole('cell')).toHaveText(['Mug', '0', 'Kettle', '- 5']);
  await expect(chat.lastMessage).toContainText(/Orders.*Showing 1-2 of 9/);
  await expect(page.getByRole('cell').nth(1)).toHaveCSS('text-align', 'end');
  const [item, price] = await page
    .getByRole('columnheader')
    .evaluateAll((cells) => cells.map((cell) => cell.clientWidth));
  expect(item! / (item! + price!)).toBeCloseTo(0.7, 1);
  await expectAccessible(page);
});

test('a wide table scrolls by keyboard inside its message', async ({ chat, bot, page }) => {
  await page.setViewportSize({ width: 320, height: 640 });
  await chat.start();
  bot.send({ ...TABLE, rows: [{ fields: Array(2).fill(text('Unbreakable'.repeat(4))) }] });
  const scroller = page.getByRole('group', { name: 'Orders' });
  await scroller.press('ArrowRight');
  await expect.poll(() => scroller.evaluate((element) => element.scrollLeft)).toBeGreaterThan(0);
  expect(await scroller.evaluate((element) => element.getBoundingClientRect().right)).toBeLessThan(320);
});

test('a row is selected by click or by keyboard, and a button in it keeps its own action', async ({
  chat,
  bot,
  page,
}) => {
  await chat.start({ disablePastActions: 'none' });
  const fields = [text('Mug'), { displayType: 'action', action: postback('Buy') }];
  bot.send({ ...TABLE, rows: [{ fields, selectAction: postback('Open') }] });
  await page.getByRole('cell').getByText('Mug').click();
  await chat.button('Buy').click();
  await chat.button('Open').press('Enter');
  await expect
    .poll(() => bot.payloads)
    .toMatchObject(['Open', 'Buy', 'Open'].map((action) => ({ postback: { action } })));
  await expectAccessible(page);
});

test('a table-form row unfolds into its form', async ({ chat, bot, page }) => {
  await chat.start();
  bot.send({ ...TABLE, type: 'tableForm', forms: FORMS, disclosedFormIndex: 1 });
  await expect(chat.lastMessage).toContainText('In Steel');
  await expect(chat.lastMessage).not.toContainText('In Blue');
  await page.getByRole('cell', { name: 'Mug' }).click();
  await expect(chat.lastMessage).toContainText('In Blue');
  await expectAccessible(page);
  await chat.button('Blue finish').press('Enter');
  await expect(chat.lastMessage).not.toContainText('In Blue');
});

test('showFormButtonLabel opens the form in a dialog, even from a past message', async ({
  chat,
  bot,
  page,
}) => {
  await chat.start();
  bot.send({ ...TABLE, type: 'tableForm', forms: FORMS, showFormButtonLabel: 'More' });
  await expect(chat.button('More')).toHaveCount(2);
  await chat.say('Thanks');
  await chat.button('More').last().click();
  await expect(page.getByRole('dialog', { name: 'Steel finish' })).toContainText('In Steel');
  await expectAccessible(page);
  await page.keyboard.press('Escape');
  await expect(chat.button('More').last()).toBeFocused();
});

test('a narrow table squeezes neither a picture nor the word on a button', async ({
  chat,
  bot,
  page,
  server,
}) => {
  await page.setViewportSize({ width: 320, height: 640 });
  await chat.start();
  const picture = {
    displayType: 'media',
    mediaType: 'image',
    label: 'Mug',
    value: `${server.origin}/products/mug.svg`,
  };
  const fields = [
    picture,
    text('A large stoneware mug with a blue glaze'),
    { displayType: 'action', action: postback('Buy') },
  ];
  bot.send({ type: 'table', headings: [], rows: [{ fields }] });
  await expect.poll(async () => (await page.getByAltText('Mug').boundingBox())?.height).toBeGreaterThan(40);
  expect((await chat.button('Buy').boundingBox())?.height).toBeLessThan(44);
});

test('many headings over many short rows do not multiply into cells', async ({ chat, bot }) => {
  await chat.start();
  const fields = [{ displayType: 'text', value: 'a' }];
  bot.send({ type: 'table', headings: Array(500).fill({ label: 'h' }), rows: Array(100).fill({ fields }) });
  await expect(chat.conversation.locator('td')).toHaveCount(100 * 21);
});
