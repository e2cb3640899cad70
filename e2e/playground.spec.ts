import type { Page } from '@playwright/test';
import { finishes, says } from '../demo/server/ag-ui/events';
import { agUiService } from '../demo/server/ag-ui/service';
import { demoServices } from '../demo/server/demo';
import { startServer } from '../demo/server/server';
import { RICH_MESSAGES_TEXTS } from '../src/i18n/english/rich-messages';
import { expect, expectAccessible, test } from './support/fixtures';

const VENDORS = ['Oracle', 'watsonx', 'DialoX', 'Actions on Google', 'AG-UI'];
const WHOLE_PAGE = { selector: 'html' };

const DRAWN_TYPES = `text textStream card attachment location error postback table tableForm form editForm
  group grid embed canvas datePicker keypad receipt activity raw`.split(/\s+/);

test.use({ reducedMotion: 'reduce', viewport: { width: 1440, height: 900 } });

test.beforeEach(async ({ server, page, chat }) => {
  demoServices(0).forEach(server.mount);
  await page.goto('/playground');
  await expect(chat.lastMessage).toContainText('Where shall we start?');
});

const openTab = (page: Page, name: string) => page.getByRole('tab', { name }).click();
const pick = (page: Page, name: string) => page.getByRole('radio', { name, exact: true }).check();
const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).click();

async function paste(page: Page, text: string) {
  await page.getByLabel('Message, as JSON').fill(text);
  await press(page, 'Draw it');
}

test('every back end greets and answers, and the events are listed', async ({ page, chat }) => {
  for (const name of [...VENDORS.toReversed(), 'Phone line']) {
    await pick(page, name);
    await expect(page.locator('#stage-title')).toContainText(name);
    await expect(chat.botMessages.first(), name).toBeVisible();
    await chat.say('Hello');
    await expect(chat.userMessages, name).toHaveCount(1);
    await expect(chat.lastMessage, name).toHaveClass(/response-message/);
  }
  await pick(page, 'Oracle');
  await press(page, 'Clear');
  await chat.say('<b>Tea?</b>');
  const sent = page.locator('#events li', { hasText: 'Tea?' }).filter({ hasText: 'message:sent' });
  await sent.locator('summary').click();
  await expect(sent.locator('pre')).toContainText('"text": "<b>Tea?</b>"');
});

test('the look changes at once, and the conversation stays', async ({ page, chat }) => {
  await chat.say('Remember me');
  await expect(chat.lastMessage).toContainText('beyond a small shop bot');
  const count = await chat.messages.count();

  await pick(page, 'Dark');
  await expect(chat.wrapper).toHaveClass(/redwood-dark/);
  await pick(page, 'Plum');
  await expect(chat.header).toHaveCSS('background-color', 'rgb(122, 31, 92)');
  await page.getByLabel('Your own', { exact: true }).fill('#004400');
  await expect(chat.header).toHaveCSS('background-color', 'rgb(0, 68, 0)');
  await page.getByLabel('Language', { exact: false }).first().selectOption('ar');
  await expect(chat.widget).toHaveCSS('direction', 'rtl');
  await expect(chat.input).toHaveAttribute('placeholder', /\p{Script=Arabic}/u);
  await pick(page, 'Float left');
  await expect(chat.wrapper).toHaveClass(/side-left/);
  await expect(page.getByRole('radio', { name: 'Float left' })).toBeFocused();

  await expect(chat.userMessages).toContainText(['Remember me']);
  await expect(chat.messages).toHaveCount(count);
});

test('the extras appear in the chat and in the snippet', async ({ page, chat }) => {
  const extra = (name: string) => page.getByRole('checkbox', { name });
  await extra('Thumbs').check();
  await chat.button('Good answer').first().click();
  await expect(page.locator('#events li').first()).toContainText('feedback');
  await extra('Starter prompts').check();
  await expect(chat.button('Where is my order?')).toBeVisible();
  await expect(page.locator('#snippet')).toContainText(/enableFeedback: true,\s+starterPrompts: \[/);

  await expect(extra('Teaser')).toBeDisabled();
  await pick(page, 'Float right');
  await extra('Teaser').check();
  await chat.part('teaser-text').click();
  await expect(chat.widget).toBeVisible();
  await pick(page, 'Plum');
  await expect(chat.part('teaser-text')).toBeVisible();
});

test('the copied snippet gives the same chat on a page of another origin', async ({
  page,
  chat,
  context,
  server,
}) => {
  const title = `</script><!-- "Jo's" \\ é`;
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await pick(page, 'watsonx');
  await pick(page, 'Plum');
  await page.getByLabel('Title').fill(title);
  await expect(chat.title).toHaveText(title);
  await expect(chat.botMessages.first()).toBeVisible();
  await press(page, 'Copy snippet');
  await expect(page.locator('#copy-result')).toHaveText('Copied');

  const html = `<!doctype html><meta charset="utf-8">${await page.evaluate(() => navigator.clipboard.readText())}`;
  server.mount({
    routes: {
      'GET /mine': ({ response }) => void response.writeHead(200, { 'Content-Type': 'text/html' }).end(html),
    },
  });
  await page.goto(`http://localhost:${server.port}/mine`);
  await expect(chat.title).toHaveText(title);
  await expect(chat.header).toHaveCSS('background-color', 'rgb(122, 31, 92)');
  await expect(chat.botMessages.first()).toBeVisible();
});

test('the gallery draws every type of message', async ({ page, chat }) => {
  await openTab(page, 'Gallery');
  const types = new Set<string>();
  for (const exhibit of await page.locator('.exhibit').all()) {
    const type = await exhibit.locator('code').innerText();
    const name = (await exhibit.textContent())!.replace(/ \w+$/, '');
    await exhibit.click();
    await expect(page.locator('#stage-title')).toHaveText(`Gallery · ${name}`);
    await expect(chat.botMessages.first(), name).toBeVisible();
    await expect(chat.conversation.getByText(RICH_MESSAGES_TEXTS.messageUnsupported), name).toHaveCount(
      type === 'hologram' ? 1 : 0,
    );
    types.add(type);
  }
  expect([...types]).toEqual(expect.arrayContaining(DRAWN_TYPES));

  await press(page, 'Back to the bot');
  await expect(chat.lastMessage).toContainText('Where shall we start?');
});

test('each vendor’s example is detected, drawn, and can be answered', async ({ page, chat }) => {
  const shown = ['grind them?', 'put one aside?', 'your delivery?', 'Dipped in glaze', 'four grinders'];
  await openTab(page, 'Paste');
  for (const [index, name] of VENDORS.entries()) {
    await press(page, name);
    await expect(page.locator('#paste-result')).toContainText(`Read as ${name}`);
    await expect(chat.conversation).toContainText(shown[index]!);
    await chat.say('Thanks');
    await expect(chat.lastMessage, name).toContainText('This is only a replay');
  }
});

test('a whole response, a list and one item draw the same, however untidy', async ({ page, chat }) => {
  const google = (items: string) =>
    `{"expectedInputs":[{"inputPrompt":{"richInitialPrompt":{"items":[${items}]}}}]}`;
  const cases: [item: string, whole: (item: string) => string][] = [
    ['{"type":"text","text":"WORDS"}', (item) => `{"messagePayload":${item}}`],
    ['{"response_type":"text","text":"WORDS"}', (item) => `{"result":{"output":{"generic":[${item}]}}}`],
    ['{"type":"text","payload":{"message":"WORDS"}}', (item) => `[null,null,"bot:a~main","message",${item}]`],
    ['{"simpleResponse":{"textToSpeech":"WORDS"}}', google],
    ['{"type":"TEXT_MESSAGE_CHUNK","delta":"WORDS"}', (item) => `data: ${item}\n\n`],
  ];
  const untidy = (item: string) =>
    `\ufeff\`\`\`json\n// A list\n[${item.replace(/"([^"]*)"/g, '“$1”')},]\n\`\`\``;
  await openTab(page, 'Paste');
  let count = 0;
  for (const [item, whole] of cases) {
    for (const form of [item, whole(item), untidy(item)]) {
      const text = `Say “yes”, twice, or no ${++count}`;
      await paste(page, form.replace('WORDS', text));
      await expect(chat.botMessages, form).toContainText([text]);
    }
  }
});

test('a mistake is pointed at, and the format can be chosen', async ({ page, chat }) => {
  await openTab(page, 'Paste');
  await paste(page, '{\n  "type": "text"\n  "text": "Hi"\n}');
  await expect(page.locator('#paste-result')).toHaveText(
    'Line 3, column 3: expected a comma or }, but found ".',
  );
  await expect(page.getByLabel('Message, as JSON')).toHaveJSProperty('selectionStart', 21);
  await expect(chat.lastMessage).toContainText('Where shall we start?');

  await paste(page, '{"type":"text","text":"For Oracle","payload":{"message":"For DialoX"}}');
  await expect(chat.botMessages).toContainText(['For DialoX']);
  await page.getByLabel('Format').selectOption('Oracle');
  await expect(chat.botMessages).toContainText(['For Oracle']);
});

test('talks to your own server', async ({ page, chat, guard }) => {
  const own = await startServer([agUiService(() => [...says('Your agent here.'), finishes()])]);
  guard.addServer(own);
  await pick(page, 'Your own server');
  await page.getByLabel('Protocol').selectOption('AG-UI');
  await page.getByLabel('Address').fill(` ${own.host}/ag-ui `);
  await expectAccessible(page, WHOLE_PAGE);
  await press(page, 'Connect');
  await chat.say('Who is there?');
  await expect(chat.lastMessage).toContainText('Your agent here.');
  await expect(page.locator('#snippet')).toContainText(`url: '${own.origin}/ag-ui'`);
  await own.close();
});

test('says so when your own server does not answer', async ({ page, server, guard }) => {
  guard.allowNetworkErrors();
  await pick(page, 'Your own server');
  await page.getByLabel('Address').fill(`${server.host}/nothing`);
  await page.getByLabel('Channel ID').fill('shop');
  await press(page, 'Connect');
  await expect(page.locator('#stage-problem')).toContainText('Check its address');
  await pick(page, 'Oracle');
  await expect(page.locator('#stage-problem')).toBeEmpty();
});

for (const [colorScheme, width] of [
  ['light', 1440],
  ['dark', 360],
] as const) {
  test(`is accessible and fits, ${colorScheme} at ${width} px`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 800 });
    await page.getByRole('tab', { selected: true }).focus();
    for (const name of ['Gallery', 'Paste', 'Set up']) {
      await page.keyboard.press('ArrowRight');
      await expect(page.getByRole('tabpanel', { name })).toBeVisible();
      await expectAccessible(page, WHOLE_PAGE);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
    }
  });
}
