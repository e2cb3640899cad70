import type { Page } from '@playwright/test';
import { expect, test } from './support/fixtures';

/** Drives Chromium's own input method interface, so the composition events are real. */
async function inputMethod(page: Page) {
  const session = await page.context().newCDPSession(page);
  return {
    compose: (text: string) =>
      session.send('Input.imeSetComposition', {
        text,
        selectionStart: text.length,
        selectionEnd: text.length,
      }),
    commit: (text: string) => session.send('Input.insertText', { text }),
    press: (key: string, windowsVirtualKeyCode = 229) =>
      session.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key, windowsVirtualKeyCode }),
  };
}

test.beforeEach(async ({ chat }) => {
  await chat.start();
  await chat.input.focus();
});

for (const order of ['before', 'after']) {
  test(`an Enter that confirms, ${order} the composition ends, does not send`, async ({
    chat,
    bot,
    page,
  }) => {
    const ime = await inputMethod(page);
    await ime.compose('とうきょう');
    await ime.compose('東京');
    if (order === 'before') await ime.press('Enter', 13);
    await ime.commit('東京');
    if (order === 'after') await ime.press('Enter');
    await expect(chat.input).toHaveValue('東京');
    await ime.commit('へ');
    await page.keyboard.press('Enter');
    await expect.poll(() => bot.payloads).toEqual([{ type: 'text', text: '東京へ' }]);
  });
}

test('the plain Enter that follows a Korean syllable sends the whole text once', async ({
  chat,
  bot,
  page,
}) => {
  const ime = await inputMethod(page);
  await ime.commit('감사합니');
  await ime.compose('다');
  await ime.press('Enter');
  await ime.commit('다');
  await page.keyboard.press('Enter');
  await expect.poll(() => bot.payloads).toEqual([{ type: 'text', text: '감사합니다' }]);
  await expect(chat.input).toHaveValue('');
});

test('a composition outlasts a reply, and the Escape that cancels it leaves the chat open', async ({
  chat,
  bot,
  page,
}) => {
  const ime = await inputMethod(page);
  await ime.compose('ni');
  bot.send('Hello');
  await expect(chat.botMessages).toHaveCount(1);
  await ime.compose('你');
  await expect(chat.input).toHaveValue('你');
  await ime.press('Escape');
  expect(await chat.call('isChatOpened')).toBe(true);
});
