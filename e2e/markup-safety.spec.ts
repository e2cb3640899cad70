import { showEveryMessage } from './support/every-message';
import { expect, file, test } from './support/fixtures';

test('script in a message never runs, even on a page with no policy', async ({ chat, bot, page, guard }) => {
  guard.allowNetworkErrors();
  await chat.start({}, { csp: false });
  const sources = [
    '<script>window.ran = 1</script>A',
    '<img src="/missing.png" onerror="window.ran = 1">B',
    '<svg onload="window.ran = 1"></svg>C',
    '[D](javascript:window.ran=1)',
    '<a href=" jav&#x09;ascript:window.ran=1" onclick="window.ran = 1">E</a>',
    '<iframe srcdoc="&lt;script>parent.ran = 1&lt;/script>"></iframe>F',
    '<iframe src="javascript:parent.ran=1"></iframe>G',
    '<details open ontoggle="window.ran = 1"><summary>H</summary></details>',
    '<a href="data:text/html,x">I</a>',
  ];
  for (const source of sources) bot.send(source);
  await expect(chat.part('rich-text')).toHaveText([...'ABCDEFGHI']);
  for (const link of await chat.part('rich-text').locator('a').all()) await link.click();
  await expect(
    chat.part('rich-text').locator('[href], iframe, script, svg, [onerror], [ontoggle]'),
  ).toHaveCount(0);
  expect(await page.evaluate('window.ran')).toBeUndefined();
});

test('inline styles keep their looks and lose their reach, with no policy violation', async ({
  chat,
  bot,
}) => {
  await chat.start({}, { css: '.cover { position: fixed; inset: 0 }' });
  bot.send(
    '<style>body { display: none }</style><div class="cover oda-chat-wrapper" title="box" STYLE="color: #a00; position: fixed; margin: -99px; transform: scale(9); background: url(/x.png)">Red</div>',
  );
  const box = chat.lastMessage.getByTitle('box');
  const expected = {
    color: 'rgb(170, 0, 0)',
    position: 'static',
    'margin-left': '0px',
    transform: 'none',
    'background-image': 'none',
  };
  for (const [property, value] of Object.entries(expected)) await expect(box).toHaveCSS(property, value);
  await expect(chat.part('rich-text')).toHaveText('Red');
});

test('a message can neither hold a form nor name a global', async ({ chat, bot, page }) => {
  await chat.start();
  bot.send(
    '<form action="/pay"><input name="pin"><button>Pay</button></form><a id="config" name="other">x</a>',
  );
  await expect(chat.part('rich-text')).toHaveText('Payx');
  await expect(chat.part('rich-text').locator('form, input, button')).toHaveCount(0);
  expect(await page.evaluate(() => ['config', 'other', 'pin'].filter((name) => name in window))).toEqual([]);
});

test("a frame from the page's own origin does not share it", async ({ chat, bot, server }) => {
  server.mount(file('/inner.html', '<p>Inner</p>'));
  await chat.start();
  bot.send(
    '<iframe src="/inner.html" sandbox="allow-same-origin allow-scripts allow-top-navigation"></iframe>',
  );
  const frame = chat.lastMessage.getByTitle('Embedded content');
  await expect(frame.contentFrame().getByText('Inner')).toBeVisible();
  expect(await frame.evaluate((element: HTMLIFrameElement) => element.contentDocument)).toBeNull();
  await expect(frame).not.toHaveAttribute('sandbox', /same-origin|top-navigation/);
});

test('a frame keeps its safe attributes, and takes no text with it', async ({ chat, bot }) => {
  await chat.start();
  bot.send('A <IFRAME title="a > $1" height=90 name="top" src="/logo.svg"><p>Old browser</p></iframe > B');
  bot.send(
    'C <iframe src="/logo.svg"> D <iframe\u00a0src="x"> <iframe src="/logo.svg"/> E <map src="/logo.svg"></map>',
  );
  await expect(chat.botMessages).toHaveText(['A B', 'C D E <map src="/logo.svg"></map>']);
  await expect(chat.conversation.locator('iframe[sandbox]:not([name])')).toHaveCount(3);
  await expect(chat.conversation.getByTitle('a > $1')).toHaveAttribute('height', '90');
});

test('a second copy of the SDK draws markup under Trusted Types too', async ({ chat, bot, page, server }) => {
  server.mount(file('/keep.js', 'window.FirstSDK = WebSDK;'));
  await chat.start(
    {},
    { head: '<script src="/dist/web-sdk.js?first"></script><script src="/keep.js"></script>' },
  );
  await page.evaluate(
    `new FirstSDK(${JSON.stringify({ ...chat.defaults, name: 'first', userId: 'other' })}).connect()`,
  );
  bot.send('**Both**');
  await expect(page.locator('strong')).toHaveText(['Both', 'Both']);
});

test('pathological Markdown is shown, and the conversation goes on', async ({ chat, bot }) => {
  await chat.start();
  const units = ['*a ', '[a](', '> ', '- ', '<a "', '`a``'];
  for (const unit of units) bot.send(`${unit.repeat(40_000)}end`);
  bot.send('**Still here**');
  await expect(chat.lastMessage.locator('strong')).toHaveText('Still here');
  await expect(chat.botMessages.filter({ hasText: /end/ })).toHaveCount(units.length);
});

test('an agent’s SVG avatar can neither cover the page nor name a global', async ({ chat, bot, page }) => {
  await chat.start({}, { css: '.cover { position: fixed; inset: 0; width: 100vw; height: 100vh }' });
  const avatarImage =
    '<svg id="config" class="cover" viewBox="0 0 1 1" overflow="visible" transform="scale(99)" onload="ran=1"><rect id="other" x="-999" y="-999" width="2000" height="2000" style="fill: red"/></svg>';
  bot.send(
    { type: 'text', text: 'Hello', channelExtensions: { agentSession: { name: 'Agent', avatarImage } } },
    { source: 'AGENT' },
  );
  await expect(chat.part('message-icon').locator('rect')).toHaveCSS('fill', 'rgb(255, 0, 0)');
  expect(await page.evaluate(() => ['config', 'other', 'ran'].filter((name) => name in window))).toEqual([]);
  expect(await page.evaluate(() => document.elementFromPoint(300, 300).localName)).toBe('html');
  await chat.lastMessage.click();
});

test('oversized and nested markup stays inside the transcript', async ({ chat, bot, page }) => {
  await chat.start();
  bot.send(
    '<div style="width: 9999px; height: 300px; padding: 999px; background-color: red; display: inline">Wide</div><p style="line-height: 0; font-size: 900px">Tall</p>',
  );
  await expect(chat.lastMessage).toContainText('Tall');
  expect(await page.evaluate(() => document.elementFromPoint(300, 300).localName)).toBe('html');
  await chat.input.click();
  await chat.button('Minimize chat').click();
});

const UNCLOSED = Array.from({ length: 3000 }, (_, index) => `<b title=${index}>`).join('');
for (const [name, text] of Object.entries({
  'countless paragraphs': 'a\n\n'.repeat(60_000),
  'deep nesting': '<table><tr><td>'.repeat(3000),
  'unclosed tags that each paragraph reopens': `<div><p>${UNCLOSED}${'<p>x'.repeat(20_000)}`,
  'a wide table of short rows': `|${'a|'.repeat(2000)}\n|${'-|'.repeat(2000)}\n${'a\n'.repeat(10_000)}`,
  'a long link that is used over and over': `[1]: /${'x'.repeat(60_000)}\n\n${'[1]\n'.repeat(10_000)}`,
  'thousands of players': '<video src="/media/pour.webm"></video>'.repeat(4000),
})) {
  test(`${name}: it is shown as written, and does not grow`, async ({ chat, bot }) => {
    await chat.start();
    bot.send(`${text}end`);
    bot.send('**Still here**');
    await expect(chat.lastMessage.locator('strong')).toHaveText('Still here');
    const shown = await chat.botMessages.first().evaluate(({ innerHTML }) => innerHTML);
    expect(shown).toContain('end');
    expect(shown.length).toBeLessThan(text.length * 4);
  });
}

test('large and untidy markup of a real kind is still formatted', async ({ chat, bot }) => {
  await chat.start();
  bot.send(`|A|B|C|\n|-|-|-|\n${'|1|2|3|\n'.repeat(2000)}`);
  bot.send(`<ul>${'<li>An item that is never closed'.repeat(200)}</ul>`);
  await expect(chat.conversation.locator('li')).toHaveCount(200);
  await expect(chat.conversation.locator('td')).toHaveCount(6000);
});

test('every message shows under the policy that the manual gives', async ({ chat }) => {
  await chat.start({}, { csp: { 'trusted-types': 'dompurify' } });
  await showEveryMessage(chat);
  await expect(chat.conversation.getByRole('heading', { name: 'Steps' })).toBeAttached();
});

test('a long text in a joined script is shown whole', async ({ chat, bot }) => {
  await chat.start();
  bot.send(`${'طلبك جاهز '.repeat(15_000)}end`);
  await expect.poll(() => chat.lastMessage.evaluate(({ textContent }) => textContent.length)).toBe(150_003);
});

test('DOMPurify is set to work only where the browser has no sanitiser', async ({
  chat,
  bot,
  page,
  hasSanitizer,
}) => {
  await chat.start(
    {},
    {
      before() {
        const { parseFromString } = DOMParser.prototype;
        DOMParser.prototype.parseFromString = function (...given) {
          Object.assign(window, { hasParsed: true });
          return parseFromString.apply(this, given);
        };
      },
    },
  );
  bot.send('<b onclick="go()">Bold</b>');
  await expect(chat.lastMessage.locator('b:not([onclick])')).toHaveText('Bold');
  const isBuiltIn = await page.evaluate(() => 'parseHTML' in Document);
  if (!hasSanitizer) expect(isBuiltIn).toBe(false);
  expect(await page.evaluate('window.hasParsed ?? false')).toBe(!isBuiltIn);
});
