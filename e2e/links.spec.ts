import { expect, file, test } from './support/fixtures';

test.beforeEach(({ server, bot }) => {
  server.mount(file('/help.html', '<h1>Help</h1>'));
  bot.send('[Help](/help.html), [call](tel:+15550100) or [text](sms:+15550100)');
});

test('a link opens in a tab that cannot reach the page, and phone links open none', async ({
  chat,
  context,
}) => {
  await chat.start();
  const opened = context.waitForEvent('page');
  await chat.lastMessage.getByRole('link', { name: 'Help' }).click();
  await expect((await opened).getByRole('heading')).toHaveText('Help');
  expect(await (await opened).evaluate('opener')).toBeNull();
  const inPlace = chat.lastMessage.locator('a:not([target])');
  expect(await inPlace.evaluateAll((links) => links.map((link) => link.getAttribute('href')))).toEqual([
    'tel:+15550100',
    'sms:+15550100',
  ]);
});

test("linkHandler.target names a frame of the page's", async ({ chat, page }) => {
  await chat.start(
    { linkHandler: { target: 'side' } },
    { html: '<iframe name="side" title="Side"></iframe>' },
  );
  await chat.lastMessage.getByRole('link', { name: 'Help' }).click();
  await expect(page.getByTitle('Side').contentFrame().getByRole('heading')).toHaveText('Help');
});

test('linkHandler.onclick sees links and URL actions, and false stops them', async ({ chat, bot, page }) => {
  const onclick = function (this: HTMLAnchorElement, event: Event) {
    document.title += ` ${event.type}:${this.pathname}`;
    return false;
  };
  await chat.start({ linkHandler: { target: '_self', onclick } });
  await chat.lastMessage.getByRole('link', { name: 'Help' }).click();
  bot.send({ type: 'text', text: 'More', actions: [{ type: 'url', label: 'Terms', url: '/terms.html' }] });
  await chat.lastMessage.getByText('Terms').click();
  await expect(page).toHaveTitle('Host page click:/help.html click:/terms.html');
});

for (const openLinksInNewWindow of [true, false]) {
  test(`openLinksInNewWindow: ${openLinksInNewWindow}`, async ({ chat, context, page }) => {
    await chat.start({ openLinksInNewWindow });
    const session = await context.newCDPSession(page);
    await session.send('Page.enable');
    const features = new Promise<string[]>((resolve) =>
      session.on('Page.windowOpen', (event) => resolve(event.windowFeatures)),
    );
    const opened = context.waitForEvent('page');
    await chat.lastMessage.getByRole('link', { name: 'Help' }).click();
    await expect((await opened).getByRole('heading')).toHaveText('Help');
    // A tab has the browser's toolbar, and a window of its own has none.
    expect((await features).includes('toolbar')).toBe(!openLinksInNewWindow);
  });
}

test('enableOldLinkAdvisory marks only links from an earlier visit', async ({ chat, bot }) => {
  await chat.start({ enableOldLinkAdvisory: true, enableLocalConversationHistory: true });
  const link = chat.conversation.getByRole('link', { name: 'Help' });
  await expect(link).not.toHaveAttribute('title');
  bot.send({ type: 'text', text: 'More', actions: [{ type: 'url', label: 'Terms', url: '/terms.html' }] });
  await expect(chat.button('Terms')).toBeVisible();
  await expect(chat.button('Terms')).not.toHaveAttribute('title');
  await chat.reload();
  for (const old of [link, chat.button('Terms')])
    await expect(old).toHaveAttribute('title', /earlier conversation/);
});

test('an address that starts with www leads to that site, not to a folder of the page', async ({
  chat,
  bot,
}) => {
  await chat.start();
  bot.send({
    type: 'card',
    headerText: '[Shop](www.example.com/a)',
    cards: [{ title: 'Mug', url: 'www.example.com/b' }],
  });
  await expect(chat.wrapper.getByRole('link', { name: 'Shop' })).toHaveAttribute(
    'href',
    'https://www.example.com/a',
  );
  await expect(chat.wrapper.getByRole('link', { name: 'Mug' })).toHaveAttribute(
    'href',
    'https://www.example.com/b',
  );
});

test('the guide’s name for the webview holds under another name', async ({ chat, page }) => {
  await chat.start({ name: 'acme', linkHandler: { target: 'oda-chat-webview' } });
  await page.getByRole('link', { name: 'Help' }).click();
  await expect(page.locator('iframe.acme-webview').contentFrame().getByRole('heading')).toHaveText('Help');
});

test('a linkHandler.onclick that throws is reported, and the link opens where it should', async ({
  chat,
  page,
  guard,
}) => {
  guard.allowError(/"linkHandler.onclick" threw/);
  const onclick = () => {
    throw new Error('No analytics');
  };
  await chat.start({ linkHandler: { target: 'oda-chat-webview', onclick } });
  await page.getByRole('link', { name: 'Help' }).click();
  await expect(page.locator('iframe').contentFrame().getByRole('heading')).toHaveText('Help');
  expect(guard.errors).toHaveLength(1);
});
