import { expect, expectAccessible, file, test } from './support/fixtures';
import { boxOf } from './support/measure';

const EMBEDDED = { embedded: true, targetElement: 'box', openChatOnLoad: undefined };
const PAGE = { html: '<div id="box" class="mine"></div>', css: '#box { width: 500px; height: 400px }' };

for (const shadowDom of [false, true]) {
  test(`embedded fills targetElement and gives it back (shadowDom: ${shadowDom})`, async ({
    chat,
    bot,
    page,
  }) => {
    await chat.start({ ...EMBEDDED, shadowDom, colors: { branding: '#800' }, fontSize: 14 }, PAGE);
    expect(await boxOf(chat.widget)).toEqual(await boxOf(page.locator('#box')));
    await expect(chat.header).toHaveCSS('background-color', 'rgb(136, 0, 0)');
    await expect(chat.launcher).toBeHidden();
    await expect(page.locator('#oda-chat-collapse')).toHaveCount(0);
    await chat.say('Hello');
    expect(await bot.nextPayload()).toMatchObject({ text: 'Hello' });
    await expectAccessible(page, { selector: '#box' });
    await chat.call('destroy');
    const left = await page
      .locator('#box')
      .evaluate((box) => [box.className, box.style.cssText, box.innerHTML]);
    expect(left).toEqual(['mine', '', '']);
  });

  test(`embedded follows a target that comes late, is replaced or is emptied (shadowDom: ${shadowDom})`, async ({
    chat,
    bot,
    page,
  }) => {
    const route = () =>
      page
        .locator('main')
        .evaluate((main) =>
          main.replaceChildren(Object.assign(document.createElement('div'), { id: 'box' })),
        );
    const empty = () => page.locator('#box').evaluate((box) => box.replaceChildren());
    await chat.start({ ...EMBEDDED, shadowDom }, { css: PAGE.css });
    bot.send('Welcome');
    for (const change of [route, route, empty]) {
      await change();
      await expect(page.locator('#box').locator(chat.botMessages)).toHaveText(['Welcome']);
      await chat.input.press('End');
      await chat.input.press('a');
    }
    await expect(chat.input).toHaveValue('aaa');
    expect(bot.connections).toHaveLength(1);
    await chat.call('destroy');
    await route();
    await expect(page.locator('#box')).toBeEmpty();
  });

  test(`the page's elements are borrowed and given back (shadowDom: ${shadowDom})`, async ({
    chat,
    page,
  }) => {
    const html = ['head', 'top', 'bottom']
      .map((id) => `<p id="${id}"><button>${id}</button></p>`)
      .join('<hr>');
    await chat.start(
      { shadowDom, customHeaderElementId: 'head', embedTopStickyId: 'top', embedBottomStickyId: 'bottom' },
      { html, css: 'p { margin: 0 } button { color: rgb(1, 2, 3) }' },
    );
    const parts = ['#head', '#top', '.oda-chat-conversation', '#bottom', '.oda-chat-footer'];
    const boxes = await Promise.all(parts.map((selector) => boxOf(page.locator(selector))));
    expect(boxes).toEqual(boxes.toSorted((a, b) => a.y - b.y));
    expect(Math.min(...boxes.map(({ x }) => x))).toBe((await boxOf(chat.widget)).x);
    await expect(page.locator('#top button')).toHaveCSS('color', 'rgb(1, 2, 3)');
    await chat.call('destroy');
    expect(await page.locator('main').innerHTML()).toBe(html);
  });
}

test('an embedded chat stays full size on a phone, and starts afresh after it is ended', async ({
  chat,
  bot,
  page,
}) => {
  await page.setViewportSize({ width: 360, height: 640 });
  await chat.start(EMBEDDED, PAGE);
  expect(await boxOf(chat.widget)).toMatchObject({ width: 500, height: 400 });
  await chat.button('End conversation').click();
  await chat.button('Yes').click();
  await bot.nextPayload();
  await expect.poll(() => chat.events('chatend')).toHaveLength(1);
  await expect.poll(() => chat.call('isConnected')).toBe(true);
});

test('an ended embedded chat starts afresh with the next message, or by its button', async ({
  chat,
  bot,
}) => {
  const ended = chat.footer.getByText('This conversation has ended.');
  const [greeting, closing] = [{ text: 'Hi' }, { type: 'closeSession' }];
  await chat.start({ ...EMBEDDED, initUserHiddenMessage: 'Hi' }, PAGE);
  await chat.call('endChat');
  await expect(ended).toBeVisible();
  expect(await chat.call('isConnected')).toBe(false);

  await chat.say('One more thing');
  const revived = [greeting, closing, greeting, { text: 'One more thing' }];
  await expect.poll(() => bot.payloads).toMatchObject(revived);
  await expect(chat.userMessages).toHaveText(['One more thing']);
  await expect(ended).toBeHidden();

  await chat.call('endChat');
  await chat.button('Start again').click();
  await expect.poll(() => bot.payloads).toMatchObject([...revived, closing, greeting]);
  await chat.say('Last');
  await expect.poll(() => bot.payloads).toMatchObject([...revived, closing, greeting, { text: 'Last' }]);
});

test('a missing element is named in a warning', async ({ chat, guard }) => {
  await chat.start(EMBEDDED);
  await expect(chat.widget).toHaveCount(0);
  await chat.reload({ embedded: false, embedTopStickyId: 'nowhere' });
  expect(guard.warnings).toEqual([
    expect.stringContaining('"targetElement"'),
    expect.stringContaining('"nowhere"'),
  ]);
});

test('a widget made in the head waits for its target', async ({ chat, server }) => {
  server.mount(file('/early.js', `new WebSDK(${JSON.stringify({ ...chat.defaults, ...EMBEDDED })})`));
  await chat.load({
    ...PAGE,
    build: 'none',
    head: '<script src="/dist/web-sdk.js"></script><script src="/early.js"></script>',
  });
  await expect(
    chat.page.locator('#box.oda-chat-wrapper.oda-chat-embedded > .oda-chat-open > .oda-chat-widget'),
  ).toBeVisible();
});
