import type { Page } from '@playwright/test';
import { expect, expectAccessible, test } from './support/fixtures';
import { startScene, startVoiceScene } from './support/scene';
import { hear } from './support/voice-fakes';

const words = (text: string) => text.trim().split(/\s+/);

const BASE_KEYS = words('branding text textLight');
const LAUNCHER_KEYS = words('launchIconBackground notificationBadgeBackground notificationBadgeText');
const VOICE_KEYS = words(
  'recognitionViewText recognitionViewButtonFill visualizer visualizerContainerBackground',
);
const ACTION_KINDS = words(`actions globalActions tableActions formActions primaryActions primaryFormActions
  dangerActions dangerFormActions`);
const ACTION_PARTS = words('Background BackgroundFocus BackgroundHover Border Text TextFocus TextHover');
const FRAME_KEYS = words(`
  headerBackground headerButtonFill headerText headerButtonBackgroundHover headerButtonFillHover
  conversationBackground botMessageBackground botText userMessageBackground userText links userLinks
  cardBackground cardNavButton cardNavButtonFocus cardNavButtonHover ratingStar ratingStarFill
  horizontalRuleBackground timestamp agentInitials agentAvatarBackground agentName typingIndicator
  footerBackground footerButtonFill footerButtonBackgroundHover footerButtonFillHover
  inputBackground inputBorder inputText
  popupBackground popupText popupButtonBackground popupButtonText popupHorizontalRule popupItemBackgroundHover
  tableHeaderBackground tableHeaderText tableBackground tableText tableSeparator tableRowBackgroundHover
  formHeaderBackground formHeaderText formBackground formText formLabel formError formErrorText
  formInputBackground formInputBorder formInputBorderFocus formInputText
  errorMessageBackground errorBorder errorTitle errorText
`).concat(ACTION_KINDS.flatMap((kind) => ACTION_PARTS.map((part) => kind + part)));

/** A colour of its own for each key. */
const paletteOf = (keys: string[]) =>
  Object.fromEntries(keys.map((key, index) => [key, `rgb(${index + 1}, 77, 201)`]));

/** The colours that leave a mark: of text that is there, of backgrounds, and of lines that have a width. */
function paintedColors(page: Page): Promise<string[]> {
  return page.locator('.oda-chat-wrapper *').evaluateAll((elements) =>
    elements
      .filter((element) => element.checkVisibility() && !element.closest('.oda-chat-screen-reader-only'))
      .flatMap((element) =>
        [null, '::before', '::after'].flatMap((pseudo) => {
          const style = getComputedStyle(element, pseudo);
          if (pseudo && style.content === 'none') return [];
          const hasText = [...element.childNodes].some((node) => node instanceof Text && node.data.trim());
          const lines = ['border-top', 'border-bottom', 'outline'].filter(
            (line) => style.getPropertyValue(`${line}-style`) !== 'none',
          );
          return [
            style.backgroundColor,
            ...(style.backgroundImage.match(/rgb\(.*?\)/g) ?? []),
            hasText || element.matches('input, textarea, svg, canvas') ? style.color : '',
            ...lines.map((line) => style.getPropertyValue(`${line}-color`)),
          ];
        }),
      ),
  );
}

/** The same at rest, then with every control hovered, then with every control focused. */
async function paintedInEveryState(page: Page): Promise<string[]> {
  const session = await page.context().newCDPSession(page);
  await session.send('DOM.enable');
  await session.send('CSS.enable');
  const { root } = await session.send('DOM.getDocument');
  const { nodeIds } = await session.send('DOM.querySelectorAll', {
    nodeId: root.nodeId,
    selector: 'button, li, tr, input',
  });
  const painted = [];
  for (const forcedPseudoClasses of [['hover'], ['focus', 'focus-visible', 'focus-within'], []]) {
    await Promise.all(
      nodeIds.map((nodeId) => session.send('CSS.forcePseudoState', { nodeId, forcedPseudoClasses })),
    );
    painted.push(...(await paintedColors(page)));
  }
  return painted;
}

const unpainted = (colors: Record<string, string>, painted: string[]) =>
  Object.keys(colors).filter((key) => !painted.includes(colors[key]));

test('each of the colors is painted somewhere', async ({ chat, bot, page }) => {
  const colors = paletteOf([...FRAME_KEYS, ...LAUNCHER_KEYS]);
  await startScene(chat, { colors });
  await chat.part('rating-star').first().hover();
  const painted = await paintedColors(page);
  await chat.button('Chat language').click();
  painted.push(...(await paintedInEveryState(page)));
  await chat.button('End conversation').click();
  await chat.button('No').waitFor();
  painted.push(...(await paintedColors(page)));
  await chat.button('No').click();
  await chat.call('closeChat');
  bot.send({ type: 'text', text: 'Psst' });
  await chat.badge.waitFor();
  painted.push(...(await paintedColors(page)));
  expect(unpainted(colors, painted)).toEqual([]);
});

test('the base colors are painted through those that follow them, and shareMenuText still works', async ({
  chat,
  page,
}) => {
  const colors = paletteOf([...BASE_KEYS, 'shareMenuText']);
  await chat.start({ colors });
  await chat.say('Hello');
  await chat.shareButton.click();
  await expect.poll(async () => unpainted(colors, await paintedColors(page))).toEqual([]);
});

test('an action that is given only its resting colors stays readable when hovered', async ({
  chat,
  bot,
  page,
}) => {
  const action = (label: string, style?: string) => ({ type: 'postback', label, postback: label, style });
  const kinds = ['actions', 'globalActions', 'dangerActions'];
  const colors = Object.fromEntries(
    kinds.flatMap((kind) => [
      [`${kind}Background`, '#14532d'],
      [`${kind}Text`, '#fff'],
    ]),
  );
  await chat.start({ colors });
  bot.send({
    type: 'text',
    text: 'Choose',
    actions: [action('Local'), action('Risky', 'danger')],
    globalActions: [action('Global')],
  });
  for (const label of ['Local', 'Risky', 'Global']) {
    await chat.button(label).hover();
    await expectAccessible(page);
  }
});

test('each of the colors of voice mode is painted', async ({ chat, page }) => {
  const colors = paletteOf(VOICE_KEYS);
  await startVoiceScene(chat, { colors });
  await chat.part('button-switch-voice').press('Enter');
  await hear(page, 'so far', false);
  await expect.poll(async () => unpainted(colors, await paintedColors(page))).toEqual([]);
});

for (const [theme, background, text] of [
  ['default', '#1a2240', '#fff'],
  ['redwood-dark', '#fff', '#222'],
]) {
  test(`links stay readable on bubbles of ${background} in the ${theme} theme`, async ({
    chat,
    bot,
    page,
  }) => {
    const css = `.oda-chat-wrapper { --color-bot-message-background: ${background}; --color-bot-text: ${text} }`;
    await chat.start({ theme }, { css });
    bot.send({
      type: 'text',
      text: 'See [the guide](/guide.html)',
      actions: [{ type: 'postback', label: 'Skip', postback: 'skip', displayType: 'link' }],
    });
    await expect(chat.lastMessage.getByRole('link')).toBeVisible();
    await expectAccessible(page);
  });
}

test('light text for dark bubbles leaves menus, tables, forms and errors readable', async ({
  chat,
  bot,
  page,
}) => {
  const dark = ['conversation', 'botMessage', 'userMessage', 'footer', 'input'].map((part) => [
    `${part}Background`,
    '#15171c',
  ]);
  await chat.start({ colors: { text: '#fff', textLight: '#bbb', ...Object.fromEntries(dark) } });
  const fields = [{ displayType: 'text', label: 'Size', value: 'Large' }];
  bot.send({ type: 'table', headings: [{ label: 'Size' }], rows: [{ fields }] });
  bot.send({ type: 'form', forms: [{ title: 'Order', fields }] });
  bot.send({ type: 'error', errorMessage: 'Sold out' });
  await expect(chat.lastMessage).toHaveText('Sold out');
  await expect(page.getByRole('table')).toBeVisible();
  await expectAccessible(page);
  await chat.shareButton.click();
  await expectAccessible(page);
});

test('a misspelled colour or icon gets a warning, and no true one does', async ({ chat, guard }) => {
  const keys = [
    ...BASE_KEYS,
    ...LAUNCHER_KEYS,
    ...VOICE_KEYS,
    ...FRAME_KEYS,
    ...ACTION_KINDS.flatMap((kind) => ACTION_PARTS.map((part) => kind + part)),
    'shareMenuText',
    'headerBackgrund',
  ];
  const icon = '/products/mug.svg';
  await chat.start({ colors: paletteOf(keys), icons: { logo: icon, lanch: icon } });
  expect(guard.warnings).toEqual([
    expect.stringContaining('"colors.headerBackgrund" is not a setting'),
    expect.stringContaining('"icons.lanch" is not a setting'),
  ]);
});
