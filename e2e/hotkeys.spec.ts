import { expect, test } from './support/fixtures';

test('hotkeys open, focus, send, clear, collapse and end', async ({ chat, bot, page }) => {
  const hotkeys = { launch: 'L', collapse: 'l', input: 'i', send: 's', clearHistory: 1, close: 'q' };
  await chat.start({ hotkeys, openChatOnLoad: false, enableClearMessage: true });
  await page.keyboard.press('Alt+q');
  await page.keyboard.press('Alt+l');
  await expect(chat.input).toBeFocused();
  await chat.input.fill('Hello');
  await chat.input.blur();
  await page.keyboard.press('Alt+s');
  expect(await bot.nextPayload()).toMatchObject({ text: 'Hello' });
  await chat.input.blur();
  await page.keyboard.press('Alt+i');
  await expect(chat.input).toBeFocused();
  await expect(chat.messages).toHaveCount(1);
  await page.keyboard.press('Alt+1');
  await expect(chat.messages).toHaveCount(0);
  await page.keyboard.press('Alt+l');
  await expect(chat.launcher).toBeFocused();
  await page.keyboard.press('Alt+l');
  await page.keyboard.press('Alt+q');
  await expect(chat.button('Yes')).toBeVisible();
});

test('hotkeys reach the menus, and the items of a closed one', async ({ chat, bot, page, context }) => {
  // Playwright starts to catch file pickers some time after the first listener is added.
  page.on('filechooser', () => undefined);
  await context.grantPermissions(['geolocation']);
  await context.setGeolocation({ latitude: 1, longitude: 2 });
  await chat.start({
    hotkeys: {
      language: 'g',
      shareMenu: 'm',
      shareMenuAudio: 'a',
      shareMenuFile: 'u',
      shareMenuVisual: 'v',
      shareMenuLocation: 'p',
    },
    multiLangChat: { supportedLangs: [{ lang: 'en' }] },
  });
  for (const [key, name] of [
    ['g', 'Chat language'],
    ['m', await chat.shareButton.getAttribute('aria-label')],
  ]) {
    await page.keyboard.press(`Alt+${key}`);
    await expect(page.getByRole('menu', { name })).toBeVisible();
    await expect(page.locator('li:focus')).toBeVisible();
    await page.keyboard.press('Escape');
  }
  for (const [key, extension] of Object.entries({ a: /mp3/, u: /pdf/, v: /png/ })) {
    const [chooser] = await Promise.all([
      page.waitForEvent('filechooser'),
      page.keyboard.press(`Alt+${key}`),
    ]);
    expect(await chooser.element().getAttribute('accept')).toMatch(extension);
  }
  await page.keyboard.press('Alt+p');
  await expect.poll(() => bot.payloads.at(-1)?.type).toBe('location');
});

test('a Mac’s Alt characters count by their key, and AltGr does not', async ({ chat, page, guard }) => {
  await chat.start({ hotkeys: { launch: 'l', send: 'Enter' }, openChatOnLoad: false });
  const press = { key: '¬', code: 'KeyL', altKey: true };
  await page.dispatchEvent('body', 'keydown', { ...press, ctrlKey: true });
  expect(await chat.call('isChatOpened')).toBe(false);
  await page.dispatchEvent('body', 'keydown', press);
  await expect(chat.widget).toBeVisible();
  expect(guard.warnings).toEqual([expect.stringContaining('hotkeys.send')]);
});
