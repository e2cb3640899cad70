import { expect, expectAccessible, test } from './support/fixtures';
import { boxOf } from './support/measure';

const CLOSED = { openChatOnLoad: false };
const PANEL_CHUNK = '**/dist/cdn/panel-*';

test('the frame is in the page when the constructor returns', async ({ chat, page }) => {
  await chat.load();
  const found = await page.evaluate(
    (settings) => {
      new WebSDK(settings);
      return ['button', 'header', 'conversation', 'user-input'].filter((name) =>
        document.querySelector(`.oda-chat-${name}`),
      );
    },
    { ...chat.defaults, ...CLOSED },
  );
  expect(found).toHaveLength(4);
});

test('by keyboard, focus enters on open and returns to the launcher on Escape', async ({ chat, page }) => {
  await chat.start(CLOSED);
  await expect(chat.widget).toBeHidden();
  await expect(chat.wrapper).toContainClass('oda-chat-collapsed');
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await expect(chat.input).toBeFocused();
  await expect(chat.wrapper).toContainClass('oda-chat-expanded');
  await expect(chat.launcher).toBeHidden();
  await page.keyboard.press('Escape');
  await expect(chat.widget).toBeHidden();
  await expect(chat.launcher).toBeFocused();
});

test('openChatOnLoad, openChat and closeChat leave the focus with a visitor who is typing', async ({
  chat,
  page,
}) => {
  await chat.start({ openChatOnLoad: true }, { html: '<input aria-label="Search">' });
  await expect(chat.widget).toBeVisible();
  await expect(page.locator('body')).toBeFocused();
  await page.getByLabel('Search').focus();
  await chat.call('closeChat');
  await chat.call('openChat');
  await expect(chat.widget).toBeVisible();
  await expect(page.getByLabel('Search')).toBeFocused();
});

test('the badge counts unread messages where badgePosition says, until the chat opens', async ({
  chat,
  bot,
  page,
}) => {
  await chat.start({
    ...CLOSED,
    badgePosition: { bottom: 3, left: '3px' },
    i18n: { en: { chatButtonTitle: 'Ask us' } },
  });
  await expect(chat.badge).toHaveCount(0);
  for (const text of ['One', 'Two']) bot.send({ type: 'text', text });
  await expect(chat.badge).toHaveText('2');
  await expect(chat.launcher).toHaveAccessibleName('Ask us, 2 unread');
  const [launcher, badge] = [await boxOf(chat.launcher), await boxOf(chat.badge)];
  expect([badge.x - launcher.x, badge.y - launcher.y, badge.height]).toEqual([1, 35, 20]);
  await expectAccessible(page);
  await chat.launcher.click();
  await expect(chat.badge).toHaveCount(0);
});

test('hideWidget and showWidget take the whole widget away and bring it back', async ({ chat }) => {
  await chat.start();
  await chat.call('hideWidget');
  await expect(chat.widget).toBeHidden();
  await chat.call('closeChat');
  await expect(chat.launcher).toBeHidden();
  await chat.call('showWidget');
  await expect(chat.launcher).toBeVisible();
});

test('position places the launcher, and the frame still fits the window', async ({ chat }) => {
  await chat.start({ ...CLOSED, position: { left: '30', bottom: '200px !important' } });
  expect(await boxOf(chat.launcher)).toEqual({ x: 30, y: 464, width: 56, height: 56 });
  await chat.launcher.click();
  expect(await boxOf(chat.widget)).toEqual({ x: 30, y: 12, width: 375, height: 508 });
});

test('icons.launch is an address or markup, and an empty one keeps the default', async ({ chat }) => {
  await chat.start({ ...CLOSED, icons: { launch: '/products/mug.svg' } });
  await expect(chat.launcher.locator('img')).toHaveAttribute('src', '/products/mug.svg');
  await chat.reload({ icons: { launch: '<svg viewBox="0 0 2 2"><circle cx="1" cy="1" r="1"/></svg>' } });
  expect(await boxOf(chat.launcher.locator('circle'))).toMatchObject({ width: 28, height: 28 });
  await chat.reload({ icons: { launch: '' } });
  await expect(chat.launcher.locator('path')).toBeVisible();
});

test.describe('the CDN build', () => {
  test('loads the panel on hover, and keeps a click that comes before it', async ({ chat, page }) => {
    let release;
    const held = new Promise((resolve) => (release = resolve));
    await page.route(PANEL_CHUNK, (route) => held.then(() => route.continue()));
    await chat.start(CLOSED, { build: 'cdn' });
    await expect(chat.widget).toHaveCount(0);
    await Promise.all([page.waitForRequest(PANEL_CHUNK), chat.launcher.hover()]);
    await chat.launcher.click();
    await expect(chat.launcher).toHaveAttribute('aria-busy', 'true');
    release();
    await expect(chat.input).toBeFocused();
  });

  test('says when the panel did not load, and tries again', async ({ chat, page, guard }) => {
    guard.allowNetworkErrors();
    await page.route(PANEL_CHUNK, (route) => route.abort());
    await chat.start(CLOSED, { build: 'cdn' });
    await chat.launcher.click();
    await expect(page.getByRole('alert')).toContainText('try again');
    await page.unroute(PANEL_CHUNK);
    await chat.launcher.click();
    await expect(chat.input).toBeVisible();
    await expect(chat.part('load-failure')).toHaveCount(0);
  });
});

test('an empty chatTitle leaves the launcher and the chat a name', async ({ chat, page }) => {
  await chat.start({ openChatOnLoad: false, i18n: { en: { chatTitle: '' } } });
  await page.getByRole('button', { name: 'Chat' }).click();
  await expect(page.getByRole('region', { name: 'Chat', exact: true })).toBeVisible();
  await expectAccessible(page);
});

test('a chat in the very corner may be as tall as the window', async ({ chat, page }) => {
  await chat.start({ height: '100vh', position: { bottom: 0, right: 0 } });
  await expect(chat.widget).toHaveCSS('height', `${page.viewportSize().height}px`);
});
