import { expect, expectAccessible, test } from './support/fixtures';
import { boxOf } from './support/measure';

const MESSAGE = {
  type: 'text',
  text: 'See [the guide](/guide)',
  actions: ['default', 'primary', 'danger'].map((style) => ({
    type: 'postback',
    label: style,
    postback: style,
    style,
  })),
};

async function converse(chat) {
  await chat.say('Hello');
  chat.bot.send(MESSAGE);
  await expect(chat.messages).toHaveCount(2);
  return [chat.userMessages, chat.botMessages].map((message) =>
    message.locator('.oda-chat-message-bubble').first(),
  );
}

for (const [theme, header, surface] of [
  ['default', 'rgb(38, 60, 133)', 'rgb(255, 255, 255)'],
  ['classic', 'rgb(11, 108, 171)', 'rgb(255, 255, 255)'],
  ['redwood-dark', 'rgb(35, 72, 77)', 'rgb(27, 26, 25)'],
]) {
  test(`the ${theme} theme is readable, whatever the brand colour`, async ({ chat, page }) => {
    await chat.start({ theme, showConnectionStatus: true });
    await converse(chat);
    await expect(chat.wrapper).toContainClass(`oda-chat-${theme}`);
    await expect(chat.header).toHaveCSS('background-color', header);
    await expect(chat.widget).toHaveCSS('background-color', surface);
    await page.emulateMedia({ reducedMotion: 'reduce' });
    for (const branding of ['', '#ffd400', '#e00', '#1b8fd2', '#0a0', '#777', '#000', '#fff']) {
      await chat.wrapper.evaluate(
        ({ style }, branding) => style.setProperty('--color-branding', branding),
        branding,
      );
      await test.step(`branding: ${branding}`, () => expectAccessible(page));
    }
  });
}

test('the auto theme changes with the visitor’s setting, and keeps the brandColor', async ({
  chat,
  page,
}) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await chat.start({ theme: 'auto', brandColor: '#f5c542' });
  await converse(chat);
  for (const [colorScheme, surface] of [
    ['dark', 'rgb(27, 26, 25)'],
    ['light', 'rgb(255, 255, 255)'],
  ] as const) {
    await page.emulateMedia({ colorScheme });
    await expect(chat.widget).toHaveCSS('background-color', surface);
    await expect(chat.header).toHaveCSS('background-color', 'rgb(245, 197, 66)');
    await expectAccessible(page);
  }
});

test('side moves the chat, and zIndex lets the page cover it', async ({ chat, page }) => {
  const css = '#banner { position: fixed; inset: auto 0 0; height: 100px; z-index: 6 }';
  const coversLauncher = () =>
    page.evaluate(() => document.elementFromPoint(48, innerHeight - 48).id === 'banner');
  await chat.start(
    { side: 'left', zIndex: 5, openChatOnLoad: false },
    { html: '<div id="banner"></div>', css },
  );
  expect((await boxOf(chat.launcher)).x).toBe(20);
  expect(await coversLauncher()).toBe(true);
  await chat.reload({ zIndex: 7 });
  await expect.poll(coversLauncher).toBe(false);
  await chat.launcher.click();
  await expect.poll(async () => (await boxOf(chat.widget)).x).toBe(20);
});

test('colors fall back to branding and text, and setTextColor and setTextColorLight change them', async ({
  chat,
}) => {
  await chat.start({ colors: { branding: '#900 !important', text: '#123', userText: '#321' } });
  const [mine, theirs] = await converse(chat);
  await expect(chat.header).toHaveCSS('background-color', 'rgb(153, 0, 0)');
  await expect(chat.launcher).toHaveCSS('background-color', 'rgb(153, 0, 0)');
  await expect(theirs).toHaveCSS('color', 'rgb(17, 34, 51)');
  await expect(mine).toHaveCSS('color', 'rgb(51, 34, 17)');
  await chat.call('setTextColor', '#004');
  for (const bubble of [mine, theirs]) await expect(bubble).toHaveCSS('color', 'rgb(0, 0, 68)');
  await chat.call('setTextColorLight', '#040');
  await expect(chat.part('timestamp-header')).toHaveCSS('color', 'rgb(0, 68, 0)');
});

test('font, fontFamily, fontSize and messagePadding reach the messages, as their setters do', async ({
  chat,
}) => {
  await chat.start({ font: 'italic 12px serif !important', fontSize: '20', messagePadding: '1px 2px' });
  const [bubble] = await converse(chat);
  await expect(bubble).toHaveCSS('font-style', 'italic');
  await expect(bubble).toHaveCSS('font-family', 'serif');
  await expect(bubble).toHaveCSS('padding', '1px 2px');
  await expect(chat.title).toHaveCSS('font-size', '20px');
  for (const [method, value, part, property, expected = value] of [
    ['setFontFamily', 'monospace', chat.input, 'font-family'],
    ['setFontSize', '18px', chat.title, 'font-size'],
    ['setFont', '14px cursive', bubble, 'font-family', 'cursive'],
    ['setMessagePadding', 20, bubble, 'padding', '20px'],
  ]) {
    await chat.call(method, value);
    await expect(part).toHaveCSS(property, expected);
  }
  await chat.reload({ fontFamily: 'fantasy' });
  await expect(chat.title).toHaveCSS('font-family', 'fantasy');
});

test('width and height size the frame, as their setters do, and never past the window', async ({ chat }) => {
  await chat.start({ width: '50%', height: 400 });
  expect(await boxOf(chat.widget)).toMatchObject({ width: 640, height: 400 });
  await chat.call('setWidth', '420px');
  await chat.call('setHeight', '75vh');
  expect(await boxOf(chat.widget)).toMatchObject({ width: 420, height: 540 });
  await chat.call('setSize', 5000, 5000);
  await expect(chat.widget).toBeInViewport({ ratio: 1 });
});

test('the setChatBubbleIcon methods size the typing indicator', async ({ chat }) => {
  await chat.start({ icons: { typingIndicator: '/products/mug.svg' } });
  await chat.say('Hello');
  const icon = chat.typingCue.locator('img');
  await chat.call('setChatBubbleIconSize', 50, 30);
  expect(await boxOf(icon)).toMatchObject({ width: 50, height: 30 });
  await chat.call('setChatBubbleIconWidth', '60px');
  await chat.call('setChatBubbleIconHeight', '40px');
  expect(await boxOf(icon)).toMatchObject({ width: 60, height: 40 });
});

test('a bad value is named once and changes nothing', async ({ chat, guard }) => {
  await chat.start({ width: 400, colors: { branding: 'blurple' } });
  await chat.call('setWidth', 'wide');
  await chat.call('setHeight', 500);
  expect(await boxOf(chat.widget)).toMatchObject({ width: 400, height: 500 });
  await expect(chat.header).toHaveCSS('background-color', 'rgb(38, 60, 133)');
  expect(guard.warnings).toEqual([
    expect.stringContaining('"colors.branding"'),
    expect.stringContaining('"width"'),
  ]);
});

test('an SVG icon of the page’s takes the button’s colour, and loses its script', async ({ chat, page }) => {
  const collapse = '<svg viewBox="0 0 2 2" onload="document.title = 1"><rect width="2" height="2"/></svg>';
  await chat.start({ icons: { collapse }, colors: { headerButtonFill: '#0f0' } });
  await expect(page.locator('#oda-chat-collapse rect')).toHaveCSS('fill', 'rgb(0, 255, 0)');
  await expect(page.locator('[onload]')).toHaveCount(0);
  await expect(page).toHaveTitle('Host page');
});

test('name replaces the prefix of every class and id, styles included', async ({ chat, page }) => {
  await chat.start({ name: 'help' });
  expect(await boxOf(page.locator('.help-widget'))).toMatchObject({ width: 375, height: 620 });
  await expect(page.locator('[class*=oda-chat], [id*=oda-chat]')).toHaveCount(0);
});

test('disableInlineCSS adds no styles, and web-sdk.css stands in for them', async ({ chat, page }) => {
  await chat.start({ disableInlineCSS: true });
  await expect(chat.wrapper).toHaveCSS('position', 'static');
  await chat.start({ disableInlineCSS: true }, { head: '<link rel="stylesheet" href="/dist/web-sdk.css">' });
  expect(await page.evaluate(() => document.adoptedStyleSheets.length)).toBe(0);
  expect(await boxOf(chat.widget)).toEqual({ x: 885, y: 80, width: 375, height: 620 });
});

test('disableInlineCSS gives way to shadowDom, and says so', async ({ chat, guard }) => {
  await chat.start({ disableInlineCSS: true, shadowDom: true });
  expect(await boxOf(chat.widget)).toEqual({ x: 885, y: 80, width: 375, height: 620 });
  expect(guard.warnings).toEqual([expect.stringContaining('Ignoring "disableInlineCSS"')]);
});
