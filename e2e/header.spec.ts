import { expect, expectAccessible, test } from './support/fixtures';

test('chatTitle names the frame, and chatSubtitle wins over showConnectionStatus', async ({ chat, page }) => {
  await chat.start({
    showConnectionStatus: true,
    i18n: { en: { chatTitle: '<b>Help</b>', chatSubtitle: 'All day' } },
  });
  await expect(chat.title).toHaveText('<b>Help</b>');
  await expect(page.getByRole('region', { name: '<b>Help</b>' }).first()).toContainClass('oda-chat-widget');
  await expect(chat.part('subtitle')).toHaveText('All day');
  await expect(chat.connectionStatus).toHaveCount(0);
});

test('showConnectionStatus follows the connection', async ({ chat, bot }) => {
  const i18n = { en: { connected: 'Up', connecting: 'Trying', disconnected: 'Down' } };
  await chat.start({ showConnectionStatus: true, i18n });
  await expect(chat.header.locator('.oda-chat-connection-status.oda-chat-connected')).toHaveText('Up');
  bot.refuse();
  bot.drop();
  await expect(chat.header.locator('.oda-chat-connecting')).toHaveText('Trying');
  await chat.call('disconnect');
  await expect(chat.header.locator('.oda-chat-disconnected')).toHaveText('Down');
});

test('icons.logo replaces the logo, and an empty one removes it', async ({ chat, page }) => {
  await chat.start({ icons: { logo: '/products/mug.svg' } });
  await expect(page.locator('img.oda-chat-logo')).toBeVisible();
  await chat.reload({ icons: { logo: '' } });
  await expect(chat.title).toBeVisible();
  await expect(chat.part('logo')).toHaveCount(0);
});

test('two actions are buttons, and the first collapses the chat', async ({ chat, page }) => {
  await chat.start({ i18n: { en: { close: 'Hide' } } });
  await expect(page.locator('.oda-chat-header-button')).toHaveCount(2);
  await page.locator('button#oda-chat-collapse.oda-chat-button-close[title=Hide]').click();
  await expect(chat.launcher).toBeFocused();
});

test('enableClearMessage folds the actions into a menu that works by keyboard', async ({
  chat,
  bot,
  page,
}) => {
  await chat.start({ enableClearMessage: true, i18n: { en: { showOptions: 'More', clear: 'Wipe' } } });
  bot.send({ type: 'text', text: 'Hello' });
  await expect(chat.messages).toHaveCount(1);
  await chat.button('More').press('Enter');
  await expect(page.locator('#oda-chat-action-menu > li#oda-chat-clear.oda-chat-button-clear')).toBeFocused();
  await expectAccessible(page);
  await page.keyboard.press('ArrowUp');
  await expect(page.locator('#oda-chat-collapse')).toBeFocused();
  await page.keyboard.press('Escape');
  await expect(page.getByRole('menu')).toBeHidden();
  await expect(chat.button('More')).toBeFocused();

  await page.keyboard.press('ArrowDown');
  await page.getByRole('menuitem', { name: 'Wipe' }).press('Enter');
  await expect(chat.messages).toHaveCount(0);
  expect(await chat.events('click:erase')).toHaveLength(1);

  await chat.button('More').click();
  await chat.title.click();
  await expect(page.getByRole('menu')).toBeHidden();
});

test('enableHeaderActionCollapse and enableEndConversation can be turned off', async ({ chat, page }) => {
  const ids = () => chat.part('header-button').evaluateAll((buttons) => buttons.map(({ id }) => id));
  await chat.start({ enableClearMessage: true, enableHeaderActionCollapse: false });
  expect(await ids()).toEqual(['oda-chat-clear', 'oda-chat-collapse', 'oda-chat-end-conversation']);
  await chat.reload({ enableEndConversation: false });
  await expect(page.locator('#oda-chat-end-conversation')).toHaveCount(0);
});

test('ending the conversation asks first', async ({ chat, bot, page }) => {
  const en = {
    endConversation: 'Finish',
    endConversationConfirmMessage: 'Sure?',
    endConversationDescription: 'Gone',
  };
  await chat.start({ i18n: { en } });
  await chat.button('Finish').click();
  await expect(page.locator('dialog')).toContainText(/Sure\?.*Gone/);
  await page.keyboard.press('Escape');
  await expect(chat.button('Finish')).toBeFocused();
  expect(bot.payloads).toEqual([]);

  await chat.button('Finish').click();
  await chat.button('Yes').click();
  expect(await bot.nextPayload()).toEqual({ type: 'closeSession' });
  await expect(chat.launcher).toBeFocused();
});

test('multiLangChat offers its languages, and a choice turns the frame round', async ({ chat, page }) => {
  await chat.start({
    multiLangChat: {
      supportedLangs: [{ lang: 'en' }, { lang: 'fr' }, { lang: 'de' }, { lang: 'ar', label: 'عربي' }],
      primary: 'en',
    },
    i18n: {
      en: { languageSelectDropdown: 'Language', language_detect: 'Guess', language_de: 'German' },
      ar: { chatTitle: 'دردشة' },
    },
  });
  await chat.button('Language').click();
  await expect(page.getByRole('menuitemradio')).toHaveText([
    'Guess',
    'English',
    'Français',
    'German',
    'عربي',
  ]);
  await expect(page.getByRole('menuitemradio', { checked: true })).toBeFocused();
  await expectAccessible(page);
  await page.keyboard.press('f');
  await expect(page.getByRole('menuitemradio', { name: 'Français' })).toBeFocused();
  await page.getByRole('menuitemradio', { name: 'عربي' }).click();
  await expect(chat.title).toHaveText('دردشة');
  await expect(chat.wrapper).toHaveAttribute('lang', 'ar');
  await expect(chat.header).toHaveCSS('direction', 'rtl');
  expect(await chat.events('chatlanguagechange')).toEqual(['en', 'ar']);
});

test('a language from the menu starts the conversation anew, and one from the page does not', async ({
  chat,
  bot,
  page,
}) => {
  const said = () =>
    bot.frames.map(({ profile, messagePayload }) => profile?.languageTag ?? messagePayload.text);
  await chat.start({
    initUserHiddenMessage: 'Hi',
    multiLangChat: { supportedLangs: [{ lang: 'en' }, { lang: 'en-GB' }], primary: 'en' },
    i18n: { en: { 'language_en-GB': 'British' } },
  });
  await chat.button('Chat language').click();
  await page.getByRole('menuitemradio', { name: 'British' }).click();
  await expect.poll(said).toEqual(['en', 'Hi', 'en-gb', 'Hi']);

  await chat.call('disconnect');
  await chat.call('setPrimaryChatLanguage', 'en');
  await chat.call('connect');
  await chat.say('Last');
  await expect.poll(said).toEqual(['en', 'Hi', 'en-gb', 'Hi', 'en', 'Last']);
});
