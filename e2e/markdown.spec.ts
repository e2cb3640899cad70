import { expect, expectAccessible, test } from './support/fixtures';

/** What the bot sends, what the visitor reads, and the texts of some elements within it. */
const CASES: [source: string, shown: string, parts?: Record<string, string[]>][] = [
  ['4. Restart the router', 'Restart the router', { 'ol[start="4"] li': ['Restart the router'] }],
  ['2. yes\n5. no', 'yes\nno', { 'li[value="5"]': ['no'] }],
  ['1.', '1.', { ol: [] }],
  ['250.', '250.', { ol: [] }],
  ['-', '-', { ul: [] }],
  ['14. 3. 2027', '14. 3. 2027', { ol: [] }],
  ['**注意：**请先登录', '注意：请先登录', { strong: ['注意：'] }],
  ['これは*「重要」*です', 'これは「重要」です', { em: ['「重要」'] }],
  [
    '詳細は https://example.com/help。次へ',
    '詳細は https://example.com/help。次へ',
    { a: ['https://example.com/help'] },
  ],
  [
    'a_b_c@example.com at https://example.com/_y_/z',
    'a_b_c@example.com at https://example.com/_y_/z',
    { em: [], a: ['a_b_c@example.com', 'https://example.com/_y_/z'] },
  ],
  ['Run reset <account id> now', 'Run reset <account id> now'],
  [
    'At https://example.com/?a&copy=1 type <account id> or &#60;u>this&#60;/u>',
    'At https://example.com/?a&copy=1 type <account id> or <u>this</u>',
    { a: ['https://example.com/?a&copy=1'], u: [] },
  ],
  ['`a<b && c>d`', 'a<b && c>d', { code: ['a<b && c>d'] }],
  ['if x<a and b>y', 'if x<a and b>y', { a: [] }],
  ['<b>Bold</b> &amp; **strong**', 'Bold & strong', { b: ['Bold'], strong: ['strong'] }],
  ['Mon 9-5\nTue 9-1', 'Mon 9-5\nTue 9-1'],
  ['One<br />\nTwo', 'One\nTwo'],
  ['One<br><br>\nTwo', 'One\n\nTwo'],
  ['    Indented\n\tby habit', 'Indented\nby habit', { pre: [] }],
  ['Bring:\n•\tID\n•\tTicket', 'Bring:\n• ID\n• Ticket'],
  ['2*3*4 takes ~5 to ~6 s', '2*3*4 takes ~5 to ~6 s', { 'em, del': [] }],
  ['[Home](/home){{target="_self"}} page', 'Home page', { 'a[target="_self"]': ['Home'] }],
  ['- [x] Paid\n- [ ] Sent', '☑ Paid\n☐ Sent'],
  ['```js\nif (a < b)\n\n  go();\n```', 'if (a < b)\n\n  go();', { 'pre code': ['if (a < b) go();'] }],
  ['See [this][1].\n\n[1]: https://example.com/', 'See this.', { a: ['this'] }],
  ['<ul>\n<li>A</li>\n\n<li>B</li>\n</ul>', 'A\nB', { 'ul li': ['A', 'B'] }],
  ['<speak>Wait<break time="1s"/> here</speak>', 'Wait here'],
];

test('chat text shows as its writer meant', async ({ chat, bot }) => {
  await chat.start();
  for (const [index, [source, shown, parts = {}]] of CASES.entries()) {
    bot.send(source);
    const text = chat.botMessages.nth(index).locator('.oda-chat-rich-text');
    expect.soft((await text.innerText()).trim(), source).toBe(shown);
    for (const [selector, texts] of Object.entries(parts))
      await expect(text.locator(selector), source).toHaveText(texts);
  }
  await expectAccessible(chat.page);
});

test("the visitor's own text stays as typed", async ({ chat }) => {
  await chat.start();
  const typed = '2. yes\n5. no <b>hi</b> **there** https://example.com/a';
  await chat.say(typed);
  expect(await chat.userMessages.locator('.oda-chat-linked-text').innerText()).toBe(typed);
  await expect(chat.userMessages.getByRole('link')).toHaveText(['https://example.com/a']);
});

test('without Markdown, HTML, line breaks and addresses still work', async ({ chat, bot }) => {
  await chat.start({ enableMarkdown: false });
  bot.send('**a** <b>b</b>\n1. c <your name>\nhttps://example.com/');
  const text = chat.part('rich-text');
  expect(await text.innerText()).toBe('**a** b\n1. c <your name>\nhttps://example.com/');
  await expect(text.locator('b, a')).toHaveText(['b', 'https://example.com/']);
});

for (const dir of ['ltr', 'rtl'] as const) {
  test(`each block takes its own direction on an ${dir} page`, async ({ chat, bot }) => {
    await chat.start({}, { dir });
    bot.send('طلبك AB-17 جاهز!\n\nReady (2 items).\n\n- واحد');
    const blocks = chat.part('rich-text').locator('p, li');
    for (const [index, direction] of ['rtl', 'ltr', 'rtl'].entries()) {
      await expect(blocks.nth(index)).toHaveCSS('direction', direction);
    }
  });
}

test('a wide table scrolls inside its bubble, by keyboard too', async ({ chat, bot }) => {
  await chat.start();
  bot.send(['|Heading', '|-', '|Value'].map((cell) => `${cell.repeat(12)}|`).join('\n'));
  const scroller = chat.part('rich-text-scroller');
  await scroller.press('ArrowRight');
  await expect.poll(() => scroller.evaluate((element) => element.scrollLeft)).toBeGreaterThan(0);
  expect((await scroller.boundingBox())!.width).toBeLessThan((await chat.widget.boundingBox())!.width);
  await expectAccessible(chat.page);
});

test('an embedded action is a button that runs its action', async ({ chat, bot, page }) => {
  await chat.start();
  bot.send({
    type: 'text',
    text: 'Open <span class="embeddedAction" id="order:7">your order</span>.',
    embeddedActions: [{ type: 'client', id: 'order:7', actionType: 'navigate', context: 'order' }],
  });
  await chat.button('your order').press('Enter');
  await expect.poll(() => chat.events('navigate')).toHaveLength(1);
  await expect(page.locator('[id="order:7"]')).toHaveCount(0);
});

for (const embeddedVideo of [true, false]) {
  test(`embeddedVideo: ${embeddedVideo}`, async ({ chat, bot, guard }) => {
    guard.expectOutside('www.youtube-nocookie.com', { body: 'Player' });
    await chat.start({ embeddedVideo }, { csp: { 'frame-src': 'https://www.youtube-nocookie.com' } });
    bot.send('Watch https://youtu.be/abcdefghijk');
    await expect(chat.lastMessage.getByRole('link')).toBeVisible();
    const player = chat.lastMessage.locator('iframe[sandbox][src$="/embed/abcdefghijk"]');
    await expect(player).toHaveCount(Number(embeddedVideo));
  });
}
