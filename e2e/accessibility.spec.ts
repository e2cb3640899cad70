import { showEveryMessage } from './support/every-message';
import { expect, expectAccessible, test } from './support/fixtures';

test.use({ contextOptions: { reducedMotion: 'reduce' } });

/** axe judges contrast only where nothing is scrolled away, so the window holds the whole transcript. */
const TALL = { width: 500, height: 7000 };

for (const theme of ['default', 'classic', 'redwood-dark']) {
  for (const [dir, locale] of Object.entries({ ltr: 'en', rtl: 'ar' })) {
    test(`axe finds nothing in any message: ${theme}, ${dir}`, async ({ chat, page }) => {
      await page.setViewportSize(TALL);
      await chat.start({ theme, locale, height: TALL.height });
      await showEveryMessage(chat);
      await expect(chat.widget).toHaveCSS('direction', dir);
      await expect(chat.userMessages).toBeInViewport();
      await expectAccessible(page);
    });
  }
}

test('in an Arabic chat, every English text of a message reads from the left', async ({ chat }) => {
  await chat.start({ locale: 'ar' });
  await showEveryMessage(chat);
  const misdirected = await chat.messages
    .locator(':not(.oda-chat-screen-reader-only)')
    .evaluateAll((elements) =>
      elements
        .filter(({ childNodes }) => [...childNodes].some(({ data }) => /^[^\p{L}]*[a-z]/iu.test(data ?? '')))
        .filter((element) => {
          const { direction, unicodeBidi } = getComputedStyle(element);
          return direction === 'rtl' && unicodeBidi !== 'plaintext';
        })
        .map((element) => `${element.localName}.${element.className}`),
    );
  expect([...new Set(misdirected)]).toEqual([]);
});

/** What sticks out sideways, apart from the content of tables, code and carousels, which scroll by themselves. */
function overflowing(chat) {
  return chat.widget.evaluate((frame) => {
    const scrollers = [...frame.querySelectorAll('.oda-chat-message-list *')].filter((element) =>
      /auto|scroll/.test(getComputedStyle(element).overflowX),
    );
    return [...frame.querySelectorAll('*')]
      .filter((element) => !scrollers.some((other) => other !== element && other.contains(element)))
      .filter((element) => {
        const { left, right, width } = element.getBoundingClientRect();
        return width > 1 && (left < 0 || right > innerWidth);
      })
      .map((element) => element.cloneNode().outerHTML);
  });
}

// A browser zooms by giving the page fewer, larger pixels.
for (const [name, viewport, deviceScaleFactor] of [
  ['at 320 px', { width: 320, height: 568 }, 1],
  ['at 200% zoom', { width: 640, height: 360 }, 2],
  ['at 400% zoom', { width: 320, height: 256 }, 4],
] as const) {
  test.describe(name, () => {
    test.use({ viewport, deviceScaleFactor });

    test('every message fits, and the header and the box stay in view', async ({ chat }) => {
      await chat.start();
      await showEveryMessage(chat);
      expect(await overflowing(chat)).toEqual([]);
      for (const part of [chat.header, chat.input]) await expect(part).toBeInViewport({ ratio: 1 });
      await expect(chat.lastMessage).toBeInViewport();
    });
  });
}

test('in forced colours, bubbles, buttons and fields keep an outline', async ({ chat, page }) => {
  await page.emulateMedia({ forcedColors: 'active', colorScheme: 'dark' });
  await page.setViewportSize(TALL);
  await chat.start({ height: TALL.height });
  await showEveryMessage(chat);
  // Backgrounds and shadows are gone, so only a line can tell where these end.
  const edgeless = await chat.widget
    .locator(
      '.oda-chat-message-bubble, .oda-chat-card, .oda-chat-action-button, .oda-chat-conversation :is(select, textarea, [type=text], [type=date])',
    )
    .evaluateAll((elements) =>
      elements
        .filter((element) => {
          const { borderTopWidth, outlineStyle } = getComputedStyle(element);
          return borderTopWidth === '0px' && outlineStyle === 'none';
        })
        .map((element) => element.className),
    );
  expect(edgeless).toEqual([]);
  await expect(chat.part('form-field-error').locator('svg')).toHaveCSS('color', 'rgb(255, 255, 255)');
});

test('Tab reaches every control of every message, visibly', async ({ chat, page }) => {
  await chat.start();
  await showEveryMessage(chat);
  await chat.widget.evaluate((frame) => {
    const controls = frame.querySelectorAll('a[href], button, input, select, textarea, summary');
    window.unreached = new Set(
      [...controls].filter(
        (control) =>
          control.checkVisibility({ visibilityProperty: true }) &&
          // Arrow keys move among radio buttons, and a carousel's arrow goes once Tab has scrolled to the end.
          !control.matches(':disabled, [type=radio], [tabindex="-1"], .oda-chat-card-nav-button'),
      ),
    );
    frame.addEventListener('keyup', ({ target }) => {
      const { x, y, width, height } = target.getClientRects()[0];
      if (frame.contains(document.elementFromPoint(x + width / 2, y + height / 2))) unreached.delete(target);
    });
    frame.focus();
  });
  for (
    let count = 0;
    count < 200 && !(await page.evaluate('document.activeElement.matches(".oda-chat-user-input")'));
    count++
  )
    await page.keyboard.press('Tab');
  await page.keyboard.press('Tab');
  expect(await page.evaluate(() => [...unreached].map((control) => control.outerHTML))).toEqual([]);
});

test('the keyboard alone opens, attaches, sends and closes', async ({ chat, bot, page }) => {
  await chat.start({ openChatOnLoad: false });
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await press('Tab', 'Enter');
  await expect(chat.input).toBeFocused();
  const chooser = page.waitForEvent('filechooser');
  await press('Tab', 'Enter');
  await expect(page.getByRole('menuitem').first()).toBeFocused();
  await press('Enter');
  await (await chooser).setFiles('public/media/pour.webm');
  expect(await bot.nextPayload()).toMatchObject({ type: 'attachment' });
  await press('Shift+Tab', 'H', 'i', 'Enter');
  expect(await bot.nextPayload()).toMatchObject({ text: 'Hi' });
  await press('Escape');
  await expect(chat.launcher).toBeFocused();
});

for (const shadowDom of [false, true]) {
  test(`Tab stays inside the chat only while it fills the screen (shadowDom: ${shadowDom})`, async ({
    chat,
    page,
  }) => {
    await page.setViewportSize({ width: 375, height: 667 });
    await chat.start(
      { shadowDom, enableAttachment: false, customHeaderElementId: 'own' },
      { html: '<a href="/">Home</a><p id="own"><button>Own</button></p>' },
    );
    const [home, first] = [page.getByText('Home'), page.getByText('Own')];
    await chat.input.press('Tab');
    await expect(first).toBeFocused();
    await page.keyboard.press('Shift+Tab');
    await expect(chat.input).toBeFocused();
    await home.press('Tab');
    await expect(first).toBeFocused();

    await chat.input.press('Escape');
    await chat.launcher.press('Shift+Tab');
    await expect(home).toBeFocused();
    await page.setViewportSize({ width: 800, height: 720 });
    await chat.launcher.click();
    await first.press('Shift+Tab');
    await expect(home).toBeFocused();
  });
}

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test('no field makes iOS zoom, and the keyboard does not hide the one in use', async ({ chat, page }) => {
    await chat.start({ fontSize: 12 });
    await showEveryMessage(chat);
    const sizes = await chat.widget
      .locator('textarea, select, input:not([type=radio], [type=checkbox], [type=file])')
      .evaluateAll((fields) => fields.map((field) => parseFloat(getComputedStyle(field).fontSize)));
    expect(Math.min(...sizes)).toBeGreaterThanOrEqual(16);
    await expect(page.locator('meta[name=viewport]')).toHaveAttribute(
      'content',
      'width=device-width, initial-scale=1',
    );

    const field = chat.conversation.getByLabel('Guests');
    await field.evaluate((element) => element.scrollIntoView({ block: 'end' }));
    await field.tap();
    // Chromium has no on-screen keyboard here, so the visual viewport's report of one is faked.
    await page.evaluate(() => {
      Object.defineProperty(visualViewport, 'height', { value: 480 });
      visualViewport.dispatchEvent(new Event('resize'));
    });
    await expect(field).toBeInViewport({ ratio: 0.9 });
  });
});
