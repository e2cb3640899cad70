import { demoServices } from '../demo/server/demo';
import { sendJson } from '../demo/server/http';
import { BACKENDS } from './support/backends';
import { expect, file, test } from './support/fixtures';

// Playwright turns the cache off, as it loses sight of a page that comes back. So the page reports to the server.
test.use({
  launchOptions: ({ launchOptions }, use) =>
    use({ ...launchOptions, ignoreDefaultArgs: ['--disable-back-forward-cache'] }),
});

function visit(settings) {
  const report = (news) => fetch(`/report?${encodeURIComponent(news)}`);
  const chat = new WebSDK({ ...settings, userId: 'u', enableSecureConnection: false, openChatOnLoad: true });
  let hasReturned = false;
  chat.on('message:sent', ({ messagePayload }) => {
    if (messagePayload.text === 'I am back') hasReturned = true;
  });
  chat.on('message:received', () => hasReturned && report('answered'));
  addEventListener('pageshow', ({ persisted }) => {
    if (persisted) chat.sendMessage('I am back');
  });
  window.Bots = chat;
}

for (const [name, settingsFor] of Object.entries(BACKENDS)) {
  test(`${name}: the page enters the cache, and talks on when it returns`, async ({
    server,
    page,
    guard,
  }) => {
    guard.allowNetworkErrors();
    const reports = [];
    const settings = { ...settingsFor(server.host), enableLocalConversationHistory: true };
    const cacheable = { 'Cache-Control': 'no-cache' };
    demoServices(0).forEach(server.mount);
    server.mount(file('/visit.js', `(${visit})(${JSON.stringify(settings)})`, cacheable));
    server.mount(
      file(
        '/shop.html',
        '<body><script src="/dist/web-sdk.js"></script><script src="/visit.js"></script>',
        cacheable,
      ),
    );
    server.mount(file('/away.html', '<p>Away</p>'));
    server.mount({
      routes: {
        'GET /report': ({ url, response }) =>
          sendJson(response, reports.push(decodeURIComponent(url.search.slice(1)))),
      },
    });

    const devtools = await page.context().newCDPSession(page);
    await devtools.send('Page.enable');
    devtools.on('Page.backForwardCacheNotUsed', ({ notRestoredExplanations }) =>
      reports.push(notRestoredExplanations.map(({ reason }) => reason).join()),
    );

    await page.goto('/shop.html');
    await page.evaluate('Bots.connect().then(() => Bots.sendMessage("Hello"))');
    await expect(page.locator('.oda-chat-user-message')).toHaveCount(1);
    await expect.poll(() => page.evaluate('JSON.stringify(localStorage)')).not.toContain('unconfirmed');
    await page.goto('/away.html');
    await page.evaluate('setTimeout(() => history.back())');
    await expect.poll(() => reports).not.toEqual([]);
    test.skip(
      reports[0].includes('DisabledForDelegate'),
      'The headless shell has no cache. Use a full Chromium.',
    );
    expect(reports[0]).toBe('answered');
  });
}
