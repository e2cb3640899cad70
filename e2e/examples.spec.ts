import { demoServices } from '../demo/server/demo';
import { expect, test } from './support/fixtures';

test.beforeEach(({ server, chat: _ }) => demoServices(0).forEach(server.mount));

for (const name of ['requirejs', 'embedded', 'jwt']) {
  test(`the ${name} example is greeted`, async ({ chat, page }) => {
    await page.goto(`/examples/${name}/`);
    await expect(chat.button('Browse the shop')).toBeVisible();
  });
}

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

test('the headless example talks through its own form', async ({ chat, page }) => {
  await page.goto('/examples/headless/');
  const lines = page.getByRole('listitem');
  await expect(lines).toHaveText([/^Bot: Hello/, /^Bot: /]);
  await page.getByLabel('Message').fill('Anything else?');
  await page.getByRole('button', { name: 'Send' }).click();
  await expect(lines.nth(2)).toHaveText('You: Anything else?');
  await expect(lines.nth(3)).toHaveText(/^Bot: /);
  await expect(chat.wrapper).toHaveCount(0);
});

test('the custom rendering example draws cards itself', async ({ chat, page }) => {
  await page.goto('/examples/custom-rendering/');
  await chat.button('Browse the shop').click();
  await expect(page.locator('.own-cards')).toContainText('Heron kettle');
  await expect(chat.part('card')).toHaveCount(0);
});
