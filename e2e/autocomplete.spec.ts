import type { Page } from '@playwright/test';
import { expect, expectAccessible, test, type ScriptedBot } from './support/fixtures';

const ORDERS = ['Order tea', 'Reorder', 'Order <b>mugs</b>', 'Order beans', 'Track my order', 'Order more'];

const queriesOf = (bot: ScriptedBot) =>
  bot.payloads.flatMap((payload) => (payload as { query?: string }).query ?? []);

async function stopClock(page: Page) {
  await page.clock.install({ time: 0 });
  await page.clock.pauseAt(60_000);
}

test('enableAutocomplete asks from three characters, after a pause', async ({ chat, bot, page }) => {
  bot.suggestions = ORDERS;
  await chat.start({ enableAutocomplete: true });
  await chat.input.focus();
  await stopClock(page);
  for (const [keys, pause] of [
    ['or', 1000],
    ['d', 299],
    ['e', 300],
  ] as const) {
    await page.keyboard.type(keys);
    await page.clock.runFor(pause);
  }
  await page.clock.resume();
  await expect(chat.suggestions).toHaveText(ORDERS.slice(0, 5));
  expect(queriesOf(bot)).toEqual(['orde']);
  await expect(chat.suggestions.locator('strong')).toHaveText(['Orde', 'orde', 'Orde', 'Orde', 'orde']);
  await expect(chat.footer.locator('[aria-live]')).toContainText('Suggestions: 5.');
  await page.keyboard.press('ArrowDown');
  await expectAccessible(page);
});

test('without the setting nothing is asked', async ({ chat, bot, page }) => {
  await chat.start();
  await chat.input.focus();
  await stopClock(page);
  await page.keyboard.type('order');
  await page.clock.runFor(1000);
  await page.keyboard.press('Enter');
  expect(await bot.nextPayload()).toEqual({ type: 'text', text: 'order' });
});

test('the keyboard walks the list, chooses and dismisses', async ({ chat, bot, page }) => {
  bot.suggestions = ORDERS;
  await chat.start({ enableAutocomplete: true });
  await chat.input.fill('ord');
  await expect(chat.suggestions).toHaveCount(5);
  await page.keyboard.press('Escape');
  await expect(chat.suggestions).toHaveCount(0);
  await page.keyboard.type('e');
  await expect(chat.suggestions).toHaveCount(5);
  for (const [key, index] of [
    ['ArrowUp', 4],
    ['ArrowDown', 0],
    ['ArrowDown', 1],
  ] as const) {
    await page.keyboard.press(key);
    await expect(page.getByRole('option', { selected: true })).toHaveText(ORDERS[index]!);
    await expect(chat.input).toHaveAttribute('aria-activedescendant', `oda-chat-suggestion-${index}`);
  }
  await page.keyboard.press('Enter');
  await expect(chat.input).toHaveValue('Reorder');
  await expect(chat.suggestions).toHaveCount(0);
  await page.keyboard.press('Enter');
  await expect(chat.userMessages).toHaveText([/Reorder/]);
});

test('a reply that comes late is ignored', async ({ chat, page }) => {
  const backend = {
    connect() {},
    send() {},
    suggest: (query: string) =>
      new Promise((resolve) => Object.assign(window, { [`answer ${query}`]: resolve })),
  };
  const answer = (query: string) => page.evaluate(`window['answer ${query}'](['${query} reply'])`);
  await chat.start({ enableAutocomplete: true, backend });
  for (const query of ['c++', 'c++ (', 'sent']) {
    await chat.input.fill(query);
    await expect.poll(() => page.evaluate(`'answer ${query}' in window`)).toBe(true);
    if (query !== 'c++ (') continue;
    await answer('c++ (');
    await answer('c++');
    await expect(chat.suggestions).toHaveText(['c++ ( reply']);
  }
  await page.keyboard.press('Enter');
  await answer('sent');
  await expect(chat.userMessages).toHaveText([/sent/]);
  await expect(chat.suggestions).toHaveCount(0);
});

for (const [enableAutocompleteClientCache, requests] of [
  [true, 1],
  [false, 2],
] as const) {
  test(`getSuggestions with enableAutocompleteClientCache: ${enableAutocompleteClientCache}`, async ({
    chat,
    bot,
  }) => {
    bot.suggestions = ORDERS;
    await chat.start({ enableAutocomplete: true, enableAutocompleteClientCache });
    expect(await chat.call('getSuggestions', 'ord')).toEqual(ORDERS);
    await chat.input.fill('ord');
    await expect(chat.suggestions).toHaveCount(5);
    expect(queriesOf(bot)).toHaveLength(requests);
  });
}

test.describe('by touch', () => {
  test.use({ hasTouch: true });

  test('a tap chooses, and the box keeps the focus', async ({ chat, bot }) => {
    bot.suggestions = ORDERS;
    await chat.start({ enableAutocomplete: true });
    await chat.input.fill('ord');
    await chat.suggestions.first().tap();
    await expect(chat.input).toHaveValue('Order tea');
    await expect(chat.input).toBeFocused();
  });
});
