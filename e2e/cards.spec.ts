import { expect, expectAccessible, file, test } from './support/fixtures';

const cards = ['Mug', 'Kettle', 'Grinder'].map((title) => ({
  title,
  description: `A fine ${title}`,
  imageUrl: '/products/mug.svg',
  actions: [{ type: 'postback', label: `Buy ${title}`, postback: { buy: title } }],
}));

for (const [dir, locale] of [
  ['ltr', 'en'],
  ['rtl', 'ar'],
] as const) {
  test(`a carousel steps through its cards, ${dir}`, async ({ chat, bot, page }) => {
    await chat.start({ locale, i18n: { ar: { chatTitle: 'دردشة' } } }, { dir, lang: locale });
    bot.send({ type: 'card', layout: 'horizontal', cards });
    const card = chat.part('card');
    await expect(card.first()).toHaveCSS('direction', dir);
    await expect(chat.part('previous')).toBeHidden();
    await expectAccessible(page);
    for (const index of [1, 2]) {
      await chat.part('next').click();
      await expect(card.nth(index)).toBeInViewport({ ratio: 0.98 });
    }
    await expect(chat.part('next')).toBeDisabled();
    await expect(chat.part('next')).toBeFocused();
    await chat.part('previous').click();
    await expect(card.nth(1)).toBeInViewport({ ratio: 0.98 });
    await chat.button('Buy Kettle').click();
    expect(await bot.nextPayload()).toEqual({
      type: 'postback',
      text: 'Buy Kettle',
      postback: { buy: 'Kettle' },
    });
  });
}

test('vertical cards stack, and a picture that fails gives way to an icon', async ({ chat, bot, guard }) => {
  guard.allowNetworkErrors();
  await chat.start({ colors: { cardBackground: '#ffffe0' } });
  bot.send({ type: 'card', layout: 'vertical', cards: [cards[0], { title: 'Gone', imageUrl: '/gone.png' }] });
  const card = chat.part('card');
  await expect(card.last().locator('.oda-chat-card-image svg')).toBeVisible();
  await expect(card.first()).toHaveCSS('background-color', 'rgb(255, 255, 224)');
  expect((await card.last().boundingBox())?.x).toBe((await card.first().boundingBox())?.x);
  await expect(chat.part('next')).toHaveCount(0);
});

test('a card with a url is a link as a whole, except for its buttons', async ({
  chat,
  bot,
  page,
  server,
}) => {
  server.mount(file('/mug.html', '<title>Mug</title>'));
  await chat.start();
  bot.send({ type: 'card', layout: 'vertical', cards: [{ ...cards[0], URL: '/mug.html' }] });
  const opened = page.context().waitForEvent('page');
  await chat.part('card').click({ position: { x: 40, y: 40 } });
  await expect(await opened).toHaveURL(/mug\.html$/);
  await expectAccessible(page);
  await chat.button('Buy Mug').click();
  expect(await bot.nextPayload()).toMatchObject({ postback: { buy: 'Mug' } });
  expect(page.context().pages()).toHaveLength(2);
});
