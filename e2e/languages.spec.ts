import arabic from '../src/i18n/locales/ar';
import german from '../src/i18n/locales/de';
import french from '../src/i18n/locales/fr';
import { expect, expectAccessible, test } from './support/fixtures';

test.use({ locale: 'de-AT' });

const expectHint = (chat, text) => expect(chat.input).toHaveAttribute('placeholder', text);

for (const build of ['classic', 'cdn']) {
  test(`the ${build} build loads the one language that is asked for, under the page’s texts`, async ({
    chat,
    page,
  }) => {
    const requested = [];
    page.on('request', (request) =>
      requested.push(...(/\/(fr|de|ar)[-.]/.exec(request.url())?.slice(1) ?? [])),
    );
    await chat.start(
      { locale: 'fr-CA', i18n: { FR: { chatTitle: 'Aide' }, en: { chatSubtitle: 'Acme' } } },
      { build },
    );
    await expectHint(chat, french.inputPlaceholder);
    await expect(chat.header).toContainText(/Aide\s*Acme/);
    expect(requested).toEqual(['fr']);
  });
}

test('without a locale, or with one that is not built in, the browser’s language is used', async ({
  chat,
}) => {
  for (const locale of [undefined, 'tlh']) {
    await chat.start({ locale });
    await expectHint(chat, german.inputPlaceholder);
  }
});

test('a page with its own texts and no locale is never half in another language', async ({ chat, page }) => {
  const requested = [];
  page.on('request', (request) => requested.push(request.url()));
  await chat.start({ i18n: { en: { chatTitle: 'Help' } } });
  await expect(chat.title).toHaveText('Help');
  await expectHint(chat, 'Write a message');
  expect(requested.join()).not.toContain('locales');
});

test('Arabic mirrors the layout', async ({ chat, bot, page }) => {
  await chat.start({ locale: 'ar' });
  await expectHint(chat, arabic.inputPlaceholder);
  await chat.say('مرحبا');
  bot.send('أهلا');
  const [mine, theirs] = [
    await chat.userMessages.getByText('مرحبا').boundingBox(),
    await chat.botMessages.getByText('أهلا').boundingBox(),
  ];
  expect(mine.x).toBeLessThan(theirs.x);
  await expectAccessible(page);
});

test('a card’s title starts at the side where its own text does', async ({ chat, bot }) => {
  await chat.start({ locale: 'he' });
  bot.send({ type: 'card', layout: 'vertical', cards: [{ title: 'קומקום' }, { title: 'Kettle' }] });
  const titles = chat.part('card-title');
  await expect(titles).toHaveCount(2);
  const sides = await titles.evaluateAll((all) =>
    all.map((title) => {
      const text = new Range();
      text.selectNodeContents(document.createTreeWalker(title, NodeFilter.SHOW_TEXT).nextNode());
      return text.getBoundingClientRect().x - title.getBoundingClientRect().x < 1 ? 'left' : 'right';
    }),
  );
  expect(sides).toEqual(['right', 'left']);
});

test('a language that does not load leaves English, left to right, and says why', async ({
  chat,
  guard,
  page,
}) => {
  guard.allowNetworkErrors();
  await page.route('**/locales/*', (route) => route.abort());
  await chat.start({ locale: 'ar' });
  await expect.poll(() => guard.warnings).toEqual([expect.stringContaining('"ar" did not load')]);
  await expectHint(chat, 'Write a message');
  await expect(chat.widget).toHaveCSS('direction', 'ltr');
});
