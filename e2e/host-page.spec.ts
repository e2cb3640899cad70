import { expect, expectAccessible, test } from './support/fixtures';
import { boxOf } from './support/measure';

const MESSAGE = {
  type: 'text',
  text: '## Steps\n\n1. Open [the guide](/guide)\n2. Read **it**',
  actions: [{ type: 'postback', label: 'Done', postback: 'done' }],
};
const HOSTILE_CSS = `
  html { font-size: 40px }
  body { font: italic 44px/3 serif; text-align: center; letter-spacing: 3px; text-transform: uppercase; color: red }
  * { box-sizing: content-box }
  div, span, p { margin: 7px; padding: 3px; border: 1px solid; color: green }
  button { width: 100%; min-height: 70px; background: pink; text-transform: lowercase }
  ol { list-style: none }
  body div ol li, a, h2 { float: left; font-size: 9px; color: orange }
  textarea { height: 200px; box-shadow: 0 0 4px red }
  svg { width: 90px; fill: red; margin: 4px }`;

/** The computed style of each element that is drawn. */
function stylesOf(locator, names?: string[]) {
  return locator.evaluateAll(
    (elements, names) =>
      elements
        .filter((element) => element.checkVisibility())
        .map((element) => {
          const style = getComputedStyle(element);
          return [
            element.getAttribute('class'),
            ...(names ?? [...style]).map((name) => style.getPropertyValue(name)),
          ].join(' | ');
        }),
    names,
  );
}

test('the widget changes no style of the page', async ({ chat, page }) => {
  await chat.load({
    html: '<h1>Shop</h1><a href="/">Home</a><button>Buy</button><ul><li>A</li></ul><div class="message">Hi</div>',
  });
  const before = await stylesOf(page.locator('html, body, main *'));
  await chat.create();
  await expect(chat.widget).toBeVisible();
  expect(await stylesOf(page.locator('html, body, main *'))).toEqual(before);
});

for (const [name, shadowDom, css] of [
  ['ordinary page CSS', false, HOSTILE_CSS],
  ['a small root font', false, 'html { font-size: 10px }'],
  ['with shadowDom, even important page CSS', true, HOSTILE_CSS.replace(/;| }/g, ' !important$&')],
] as const) {
  test(`${name} changes nothing in the widget`, async ({ chat, bot, page }) => {
    await page.emulateMedia({ reducedMotion: 'reduce' });
    const names =
      'width height margin padding font color background-color text-align text-transform letter-spacing list-style-type box-shadow'.split(
        ' ',
      );
    const look = async (css) => {
      await chat.start({ shadowDom, timestampMode: 'none', timestampHeaderMode: 'none' }, { css });
      bot.send(MESSAGE);
      await expect(chat.button('Done')).toBeVisible();
      const open = await stylesOf(chat.widget.locator(':not(.oda-chat-announcer *)'), names);
      await chat.call('closeChat');
      bot.send(MESSAGE);
      const closed = [
        await boxOf(chat.badge),
        await boxOf(chat.launcher),
        await boxOf(chat.part('button-icon')),
      ];
      await chat.call('destroy');
      await expect.poll(() => bot.clients.length).toBe(0);
      return { open, closed };
    };
    expect(await look(css)).toEqual(await look(''));
  });
}

test('a page rule with one class wins, and a closed chat blocks nothing', async ({ chat, page }) => {
  await page.setViewportSize({ width: 375, height: 667 });
  const css = `.oda-chat-wrapper { z-index: 1; --color-branding: #060 }
    #banner { position: fixed; z-index: 2; inset: auto 0 0; height: 60px }`;
  await chat.start({}, { html: '<div id="banner"></div>', css });
  await expect(chat.header).toHaveCSS('background-color', 'rgb(0, 102, 0)');
  await chat.call('closeChat');
  const hit = (x, y) =>
    page.evaluate(
      ([x, y]) => document.elementFromPoint(x, y).closest('[id], [class], html').localName,
      [x, y],
    );
  expect([await hit(280, 600), await hit(327, 570), await hit(327, 596), await hit(327, 630)]).toEqual([
    'html',
    'html',
    'button',
    'div',
  ]);
});

test('the widget outlives a router that swaps the body', async ({ chat, bot, page }) => {
  await chat.start();
  await page.evaluate(() => document.body.replaceWith(document.createElement('body')));
  await expect(chat.widget).toBeVisible();
  await page.evaluate(() => document.body.replaceChildren());
  await chat.say('Still here');
  expect(await bot.nextPayload()).toMatchObject({ text: 'Still here' });
});

test('destroying one of two widgets leaves the other styled, and the last leaves nothing', async ({
  chat,
  page,
}) => {
  await chat.start();
  await page.evaluate('window.first = Bots');
  await chat.create({ userId: 'second' });
  await page.evaluate('first.destroy()');
  expect(await boxOf(chat.widget)).toMatchObject({ width: 375, height: 620 });
  await chat.call('destroy');
  expect(
    await page.evaluate(() => [document.adoptedStyleSheets.length, document.body.children.length]),
  ).toEqual([0, 1]);
});

test('with shadowDom, the page’s shortcuts do not swallow typing', async ({ chat, bot, page }) => {
  const before = () => {
    for (const capture of [true, false]) {
      document.addEventListener('keydown', (event) => event.key === '/' && event.preventDefault(), capture);
    }
  };
  await chat.start({ shadowDom: true }, { before });
  await chat.input.pressSequentially('a/b\n');
  expect(await bot.nextPayload()).toMatchObject({ text: 'a/b' });
  await page.keyboard.press('Escape');
  await expect(chat.launcher).toBeFocused();
});

test('with shadowDom, they do not swallow typing in a form either, and still work elsewhere', async ({
  chat,
  bot,
  page,
}) => {
  const before = () => {
    window.shortcuts = [];
    document.addEventListener('keydown', (event) => {
      if (event.target.matches('input, textarea') || !['s', ' ', 'Backspace'].includes(event.key)) return;
      event.preventDefault();
      shortcuts.push(event.key);
    });
  };
  await chat.start({ shadowDom: true }, { before, html: '<a href="/">Home</a>' });
  bot.send({ type: 'editForm', fields: [{ displayType: 'textInput', id: 'town', label: 'Town' }] });
  const field = chat.conversation.getByLabel('Town');
  await field.pressSequentially('Les Arcss');
  await field.press('Backspace');
  await expect(field).toHaveValue('Les Arcs');
  await page.getByText('Home').press('s');
  expect(await page.evaluate('shortcuts')).toEqual(['s']);
});

test('with shadowDom, the page’s elements scroll with the messages, in the page’s styles', async ({
  chat,
  bot,
  page,
}) => {
  await chat.start(
    { shadowDom: true, embedTopScrollId: 'above', embedBottomScrollId: 'below' },
    { html: '<p id="above">Above</p><p id="below">Below</p>', css: 'p { color: rgb(1, 2, 3) }' },
  );
  for (let count = 0; count < 6; count++) bot.send(MESSAGE);
  await expect(page.locator('#above')).not.toBeInViewport();
  await expect(page.locator('#below')).toBeInViewport();
  await expect(page.locator('#below')).toHaveCSS('color', 'rgb(1, 2, 3)');
});

test('a short or zoomed window is filled', async ({ chat, page }) => {
  await page.setViewportSize({ width: 640, height: 360 });
  await chat.start({ width: '300px' });
  expect(await boxOf(chat.widget)).toEqual({ x: 0, y: 0, width: 640, height: 360 });
  await page.setViewportSize({ width: 320, height: 256 });
  for (const part of [chat.header, chat.input]) await expect(part).toBeInViewport({ ratio: 1 });
  await expectAccessible(page);
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test('the frame fills what the keyboard leaves', async ({ chat, bot, page }) => {
    await chat.start({ openChatOnLoad: false, fontSize: 12 });
    for (let count = 0; count < 12; count++) bot.send(MESSAGE);
    await chat.launcher.tap();
    await expect(chat.widget).toBeFocused();
    expect(await boxOf(chat.widget)).toEqual({ x: 0, y: 0, width: 390, height: 844 });
    await expect(chat.input).toHaveCSS('font-size', '16px');
    await expect(chat.messages).toHaveCount(12);

    // Chromium has no on-screen keyboard here, so the visual viewport's report of one is faked.
    await page.evaluate(() => {
      Object.defineProperties(visualViewport, { height: { value: 480 }, offsetTop: { value: 100 } });
      visualViewport.dispatchEvent(new Event('resize'));
    });
    expect(await boxOf(chat.widget)).toEqual({ x: 0, y: 100, width: 390, height: 480 });
    await expect(chat.lastMessage).toBeInViewport();
  });
});
