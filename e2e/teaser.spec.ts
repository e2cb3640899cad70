import { expect, expectAccessible, test } from './support/fixtures';
import { boxOf } from './support/measure';

const TEASING = { openChatOnLoad: false, teaser: { text: 'Need <a> hand?', delay: 0 } };

test('the teaser opens the chat, and then stays away', async ({ chat, page }) => {
  await chat.start(TEASING);
  await expect(chat.button('Need <a> hand?')).toBeVisible();
  await expectAccessible(page);
  await chat.button('Need <a> hand?').click();
  await expect(chat.input).toBeFocused();
  await chat.call('closeChat');
  await expect(chat.launcher).toBeVisible();
  await expect(chat.part('teaser')).toHaveCount(0);
});

test('a dismissed teaser hands focus to the launcher, and stays away after a reload', async ({
  chat,
  page,
}) => {
  await page.clock.install();
  await chat.start({ ...TEASING, teaser: 'Need a hand?' });
  await page.clock.fastForward(3000);
  await chat.button('Dismiss').press('Enter');
  await expect(chat.launcher).toBeFocused();
  await chat.reload();
  await page.clock.fastForward(3000);
  await expect(chat.launcher).toBeVisible();
  await expect(chat.part('teaser')).toHaveCount(0);
});

for (const side of ['left', 'right']) {
  test(`on the ${side} of a phone, a long teaser in the page’s language stays on the screen`, async ({
    chat,
    page,
  }) => {
    const teaser = 'Können wir Ihnen bei der Auswahl eines Geburtstagsgeschenks behilflich sein?';
    await page.setViewportSize({ width: 320, height: 568 });
    await chat.start({ ...TEASING, side, locale: 'de', i18n: { de: { teaser } } });
    await expect(chat.button(teaser)).toBeVisible();
    const { x, width } = await boxOf(chat.part('teaser'));
    expect(x).toBeGreaterThan(0);
    expect(x + width).toBeLessThan(320);
  });
}
