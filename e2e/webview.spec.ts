import { expect, expectAccessible, file, test } from './support/fixtures';

const linkHandler = { target: 'oda-chat-webview' };

test.beforeEach(({ server, bot }) => {
  server.mount(file('/help.html', '<h1>Help</h1><a href="#more">More</a>'));
  bot.send('[Help](/help.html)');
});

test('the webview holds focus, leaves the page usable, and gives focus back', async ({ chat, page }) => {
  await chat.start({ linkHandler }, { html: '<input aria-label="Search">' });
  const link = chat.lastMessage.getByRole('link');
  await link.press('Enter');
  const frame = chat.part('webview');
  await expect(frame.contentFrame().getByRole('heading')).toHaveText('Help');
  await expect(chat.part('webview-title')).toHaveText(/^(127\.0\.0\.1|localhost):\d+$/);
  await expect(frame).toHaveAttribute('referrerpolicy', 'no-referrer-when-downgrade');
  await expect(chat.button('Done')).toBeFocused();
  await expectAccessible(page);

  await page.keyboard.press('Shift+Tab');
  await expect(chat.button('Dismiss')).toBeFocused();
  await page.keyboard.press('Tab');
  await expect(chat.button('Done')).toBeFocused();

  await page.getByLabel('Search').click();
  await expect(page.getByLabel('Search')).toBeFocused();

  await chat.button('Dismiss').click();
  await expect(chat.part('webview-info')).toHaveCount(0);
  await page.keyboard.press('Escape');
  await expect(frame).toHaveCount(0);
  await expect(link).toBeFocused();
});

test('every option of webViewConfig shows, and setWebViewConfig changes it', async ({ chat, page }) => {
  const webViewConfig = {
    accessibilityTitle: 'Help pages',
    closeButtonIcon: '<svg viewBox="0 0 9 9"><circle r="4" style="fill: red"/></svg>',
    closeButtonLabel: 'Leave',
    closeButtonType: 'iconWithLabel',
    errorInfoDismissLabel: 'Hide',
    errorInfoText: 'Blank? {0}Go there{/0}!',
    referrerPolicy: 'no-referrer',
    sandbox: ['allow-forms'],
    title: 'Support',
  };
  await chat.start({ linkHandler, webViewConfig });
  await chat.lastMessage.getByRole('link').click();
  const dialog = page.getByRole('dialog', { name: 'Support' });
  const frame = dialog.getByTitle('Help pages');
  const heightShare = async () =>
    (await chat.part('webview-container').boundingBox())!.height / (await dialog.boundingBox())!.height;

  await expect(frame).toHaveAttribute('sandbox', 'allow-forms');
  await expect(frame).toHaveAttribute('referrerpolicy', 'no-referrer');
  await expect(chat.button('Leave')).toHaveText('Leave');
  await expect(chat.button('Leave').locator('circle')).toHaveCSS('fill', 'rgb(255, 0, 0)');
  await expect(chat.button('Hide')).toBeVisible();
  await expect(chat.part('webview-info')).toHaveText('Blank? Go there!');
  await expect(dialog.getByRole('link', { name: 'Go there' })).toHaveAttribute('href', /\/help\.html$/);
  await expect.poll(heightShare).toBeCloseTo(0.8);

  await chat.call('setWebViewConfig', { size: 'full', errorInfoBar: false, closeButtonType: 'label' });
  await expect.poll(heightShare).toBeCloseTo(1);
  await expect(dialog.locator('svg, .oda-chat-webview-info')).toHaveCount(0);
  await chat.part('webview-close').click();
  await expect(chat.part('dialog')).toHaveCount(0);
});

test('the image viewer fills the viewport and gives focus back', async ({ chat, bot, page }) => {
  await chat.start();
  bot.send({ type: 'attachment', attachment: { type: 'image', url: '/products/mug.svg', title: 'Mug' } });
  const opener = chat.botMessages.nth(1).getByRole('button').first();
  await opener.press('Enter');
  const viewer = page.getByRole('dialog', { name: 'Mug' });
  expect(await viewer.boundingBox()).toEqual({ x: 0, y: 0, ...page.viewportSize() });
  await expectAccessible(page);
  await page.keyboard.press('Escape');
  await expect(viewer).toHaveCount(0);
  await expect(opener).toBeFocused();
});

test('untidy values in webViewConfig are understood', async ({ chat }) => {
  const webViewConfig = {
    sandbox: 'allow-forms',
    size: 'Full',
    closeButtonType: 'Icon',
    errorInfoBar: 'false',
  };
  await chat.start({ linkHandler, webViewConfig });
  await chat.lastMessage.getByRole('link').click();
  await expect(chat.part('webview')).toHaveAttribute('sandbox', 'allow-forms');
  await expect(chat.part('webview-full')).toBeVisible();
  await expect(chat.button('Done')).toHaveText('');
  await expect(chat.part('webview-info')).toHaveCount(0);
});

for (const [method, ...parameters] of [['endChat'], ['connect', { userId: 'next' }]]) {
  test(`${method} leaves no page of the last conversation in the webview`, async ({ chat }) => {
    await chat.start({ linkHandler });
    await chat.lastMessage.getByRole('link').click();
    await expect(chat.part('webview')).toBeVisible();
    await chat.call(method, ...parameters);
    await chat.call('openChat');
    await expect(chat.part('webview')).toHaveCount(0);
  });
}
