import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { demoServices } from '../demo/server/demo';
import { expect, expectAccessible, file, test } from './support/fixtures';

test.beforeEach(({ server, chat: _ }) => demoServices(0).forEach(server.mount));

for (const name of ['requirejs', 'embedded', 'jwt']) {
  test(`the ${name} example is greeted`, async ({ chat, page }) => {
    await page.goto(`/examples/${name}/`);
    await expect(chat.button('Browse the shop')).toBeVisible();
  });
}

test('shop, playground and examples lead to each other, and every example opens', async ({ page }) => {
  const follow = (name) => page.getByRole('link', { name }).click();
  await page.goto('/');
  await follow('Playground');
  await follow('See it in a shop');
  await follow('Examples');
  await follow('Playground');
  await follow('Examples');
  await expectAccessible(page, { selector: 'html' });

  const links = page.getByRole('main').getByRole('link');
  const folders = readdirSync('demo/examples')
    .map((name) => `${name}/`)
    .filter((name) => existsSync(`demo/examples/${name}index.html`));
  expect((await links.locator('code').allTextContents()).sort()).toEqual(folders.sort());
  for (const link of await links.all()) {
    await link.click();
    await follow('All examples');
  }
});

test('the React example has one chat and one greeting under StrictMode', async ({ chat, page }) => {
  await page.goto('/examples/react');
  await expect(chat.button('Browse the shop')).toBeVisible();
  await expect(chat.widget).toHaveCount(1);
  await expect(chat.botMessages).toHaveCount(2);
});

test('the script tag example connects on opening', async ({ chat, page }) => {
  await page.goto('/examples/script-tag/');
  await chat.launcher.click();
  await expect(chat.button('Browse the shop')).toBeVisible();
});

test('the custom element takes attributes and properties, keeps its chat when moved, and ends it when removed', async ({
  chat,
  page,
}) => {
  await page.goto('/examples/custom-element/');
  await expect(page.locator('#status')).toHaveText('Connected');
  await expect(
    page.locator('switchboard-chat').getByRole('button', { name: 'Browse the shop' }),
  ).toBeVisible();
  const element = await page.evaluateHandle(() => document.querySelector('switchboard-chat'));
  await element.evaluate((node) => document.body.append(node));
  await expect(chat.button('Browse the shop')).toBeVisible();
  await element.evaluate(
    (node) => (node.settings = { ...node.settings, i18n: { en: { chatTitle: 'Anew' } } }),
  );
  await expect(chat.title).toHaveText('Anew');
  await element.evaluate((node) => node.remove());
  expect(await element.evaluate((node) => [node.chat, node.childElementCount])).toEqual([undefined, 0]);
});

test('the README’s snippet holds a conversation, also from the head of a page', async ({
  chat,
  page,
  server,
}) => {
  const [, snippet] = /```html\n(.*?)```/s.exec(readFileSync('README.md', 'utf8'));
  const head = snippet
    .replace('/web-sdk.js', '/dist/web-sdk.js')
    .replace("'oda.example.com'", `'${server.host}', enableSecureConnection: false`);
  const html = `<!doctype html><head>${head}</head><body></body>`;
  server.mount(file('/mine.html', html));
  await page.goto('/mine.html');
  await chat.launcher.click();
  await chat.say('Hello');
  await expect(chat.button('Browse the shop')).toBeVisible();
});

test('the headless example talks through its own form', async ({ chat, page }) => {
  await page.goto('/examples/headless/');
  const lines = page.getByRole('listitem');
  await expect(lines).toHaveText([/^Bot: Hello/, /^Bot: /]);
  await page.getByLabel('Message').fill('Anything else?');
  await page.getByRole('button', { name: 'Send' }).click();
  await expect(lines.nth(2)).toHaveText('You: Anything else?');
  await expect(lines.nth(3)).toHaveText(/^Bot: /);
  await lines.nth(3).getByRole('button', { name: 'Visit us' }).click();
  await expect(lines.nth(4)).toHaveText('You: Visit us');
  await expect(lines.nth(5)).toHaveText(/^Bot: /);
  await expect(chat.wrapper).toHaveCount(0);
});

test('the custom rendering example draws cards itself', async ({ chat, page }) => {
  await page.goto('/examples/custom-rendering/');
  await chat.button('Browse the shop').click();
  await expect(page.locator('.own-cards')).toContainText('Heron kettle');
  await expect(chat.part('card')).toHaveCount(0);
});
