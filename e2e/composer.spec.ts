import { expect, expectAccessible, test, type Chat } from './support/fixtures';

const text = (text: string) => ({ type: 'text', text });
const heightOf = async (chat: Chat) => (await chat.input.boundingBox())!.height;

test('Enter sends, Shift+Enter breaks the line, and blank text stays', async ({ chat, bot, page }) => {
  await chat.start();
  await chat.say('   ');
  await chat.input.fill('2. yes');
  await page.keyboard.press('Shift+Enter');
  await page.keyboard.insertText('5. no\r\n<b>hi</b>\r\n');
  await page.keyboard.press('Enter');
  await page.keyboard.press('Enter');
  await expect(chat.input).toHaveValue('');
  await chat.say('Next');
  await expect.poll(() => bot.payloads).toEqual([text('2. yes\n5. no\n<b>hi</b>'), text('Next')]);
  await expect(chat.input).toBeFocused();
  await expectAccessible(page);
});

for (const hasFieldSizing of [true, false]) {
  test(`the box grows to a limit and shrinks, with field-sizing: ${hasFieldSizing}`, async ({
    chat,
    page,
  }) => {
    await chat.load({ css: hasFieldSizing ? '' : '.oda-chat-user-input { field-sizing: fixed }' });
    if (!hasFieldSizing) await page.evaluate('CSS.supports = () => false; 0');
    await chat.create();
    await expectAccessible(page);
    const oneLine = await heightOf(chat);
    await chat.input.fill('a\nb\nc');
    expect(await heightOf(chat)).toBeGreaterThan(oneLine + 30);
    await chat.input.fill('line\n'.repeat(50));
    expect(await heightOf(chat)).toBeLessThan(200);
    await chat.input.press('Enter');
    expect(await heightOf(chat)).toBeCloseTo(oneLine, 0);
  });
}

test('a key press changes no node of the widget', async ({ chat, page }) => {
  await chat.start();
  await chat.input.fill('H');
  await expect(chat.sendButton).toBeVisible();
  const changes = await chat.footer.evaluateHandle((footer) => {
    const seen: MutationRecord[] = [];
    new MutationObserver((records) => seen.push(...records)).observe(footer.closest('.oda-chat-widget')!, {
      subtree: true,
      childList: true,
      attributes: true,
      characterData: true,
    });
    return seen;
  });
  await page.keyboard.type('ello there');
  await expect(chat.input).toHaveValue('Hello there');
  expect(await changes.evaluate((seen) => seen.length)).toBe(0);
});

test('the box takes its direction from its own text', async ({ chat }) => {
  await chat.start(
    { locale: 'ar', i18n: { ar: { inputPlaceholder: 'اكتب رسالة' } } },
    { dir: 'rtl', lang: 'ar' },
  );
  await expect(chat.input).toHaveCSS('direction', 'rtl');
  await chat.input.fill('Ready (2 items).');
  await expect(chat.input).toHaveCSS('direction', 'ltr');
  await chat.start();
  await chat.input.fill('طلبك AB-17 جاهز!');
  await expect(chat.input).toHaveCSS('direction', 'rtl');
});

test('setUserInputMessage fills the box, and setUserInputPlaceholder names it', async ({ chat, bot }) => {
  await chat.start({ i18n: { en: { inputPlaceholder: 'Ask away' } } });
  await expect(chat.input).toHaveAttribute('placeholder', 'Ask away');
  await chat.call('setUserInputPlaceholder', 'Order number');
  await expect(chat.input).toHaveAttribute('placeholder', 'Order number');
  await expect(chat.input).toHaveAccessibleName('Order number');
  await chat.call('setUserInputMessage', 'AB-17');
  await expect(chat.input).toHaveValue('AB-17');
  await chat.sendButton.click();
  expect(await bot.nextPayload()).toEqual(text('AB-17'));
});

test('the send button comes with the text, and hands the focus back as it goes', async ({ chat, bot }) => {
  await chat.start();
  await expect(chat.input).toBeVisible();
  await expect(chat.sendButton).toBeHidden();
  await chat.input.fill('Hello');
  await chat.sendButton.press('Enter');
  expect(await bot.nextPayload()).toEqual(text('Hello'));
  await expect(chat.sendButton).toBeHidden();
  await expect(chat.input).toBeFocused();
});

test('alwaysShowSendButton shows it beside an empty box', async ({ chat, bot, page }) => {
  await chat.start({ alwaysShowSendButton: true });
  await expect(chat.sendButton).toBeDisabled();
  await expectAccessible(page);
  await chat.input.fill('Hello');
  await chat.sendButton.click();
  expect(await bot.nextPayload()).toEqual(text('Hello'));
  await expect(chat.sendButton).toBeVisible();
  await expect(chat.input).toBeFocused();
});

test('enableCancelResponse offers a stop button, and the stopped reply is dropped', async ({ chat, bot }) => {
  await chat.start({ enableCancelResponse: true });
  await chat.say('Tell me a story');
  const { requestId } = await bot.nextFrame();
  await chat.button('Stop the answer').press('Enter');
  await expect(chat.button('Stop the answer')).toBeHidden();
  await expect(chat.input).toBeFocused();
  bot.send('Once upon a time', { requestId });
  bot.send('Anything else?');
  await expect(chat.botMessages).toHaveText([/Anything else/]);
});

test('the typing event starts with a key and ends with the send', async ({ chat }) => {
  await chat.start();
  await chat.say('Hello');
  await expect.poll(() => chat.events('typing')).toEqual([true, false]);
});

test('a message that beforeSend drops just empties the box', async ({ chat, bot }) => {
  await chat.start({
    delegate: {
      beforeSend: (message: { messagePayload: { text: string } }) =>
        message.messagePayload.text === 'Kept' ? message : null,
    },
  });
  await chat.say('Dropped');
  await expect(chat.input).toHaveValue('');
  await expect(chat.part('notice')).toHaveCount(0);
  await chat.say('Kept');
  expect(await bot.nextPayload()).toEqual(text('Kept'));
});

test.describe('on a phone', () => {
  test.use({ hasTouch: true, isMobile: true, viewport: { width: 320, height: 640 } });

  test('the box is too large for iOS to zoom in on, and keeps the focus through a tap on send', async ({
    chat,
    bot,
  }) => {
    await chat.start({ fontSize: '12px' });
    await expect(chat.input).toHaveCSS('font-size', '16px');
    await chat.input.fill('Hello');
    await chat.sendButton.tap();
    expect(await bot.nextPayload()).toEqual(text('Hello'));
    await expect(chat.input).toBeFocused();
  });
});

test('a back end can hide the box or end the conversation, and the focus is never lost', async ({
  chat,
  page,
}) => {
  await chat.start({
    backend: { connect: (host: unknown) => void Object.assign(window, { host }), send() {} },
  });
  await chat.input.fill('Half a thought');
  await page.evaluate("host.setInput('hidden')");
  await expect(chat.footer.locator('textarea, button')).toHaveCount(0);
  await expect(chat.footer).toBeFocused();
  await page.evaluate("host.setInput('open')");
  await expect(chat.input).toBeFocused();
  await expect(chat.input).toHaveValue('Half a thought');

  await page.evaluate("host.setInput('ended')");
  await expect(chat.part('notice-text')).toHaveText('This conversation has ended.');
  await expect(chat.input).toHaveCount(0);
  await expectAccessible(page);
  await page.keyboard.press('Tab');
  await expect(chat.button('Start again')).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(chat.input).toBeFocused();
  await expect(chat.part('notice')).toHaveCount(0);
});
