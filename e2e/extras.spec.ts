import { readFileSync } from 'node:fs';
import { expect, expectAccessible, test } from './support/fixtures';
import { boxOf } from './support/measure';

const CLOSED = { openChatOnLoad: false };

test('the auto theme follows the visitor’s setting, and keeps brandColor', async ({ chat, bot, page }) => {
  await page.emulateMedia({ colorScheme: 'dark', reducedMotion: 'reduce' });
  await chat.start({ theme: 'auto', brandColor: '#ffd400' });
  await chat.say('Hello');
  bot.send({
    type: 'text',
    text: '[Guide](/guide)',
    actions: [{ type: 'postback', label: 'Go', postback: 'go', style: 'primary' }],
  });
  await chat.button('Go').waitFor();
  for (const [colorScheme, surface] of [
    ['dark', 'rgb(27, 26, 25)'],
    ['light', 'rgb(255, 255, 255)'],
  ] as const) {
    await page.emulateMedia({ colorScheme });
    await expect(chat.widget).toHaveCSS('background-color', surface);
    await expect(chat.header).toHaveCSS('background-color', 'rgb(255, 212, 0)');
    await expectAccessible(page);
  }
});

test('side and zIndex place the widget', async ({ chat, page }) => {
  const banner = { html: '<p id="banner"></p>', css: '#banner { position: fixed; inset: 0; z-index: 50 }' };
  const onTop = () => page.evaluate(() => document.elementFromPoint(48, 650).closest('button, p').localName);
  await chat.start({ ...CLOSED, side: 'left' }, banner);
  expect(await boxOf(chat.launcher)).toMatchObject({ x: 20 });
  expect(await onTop()).toBe('button');
  await chat.reload({ zIndex: '49' });
  expect(await onTop()).toBe('p');
});

test('the teaser loads without the panel, opens the chat, and then stays away', async ({ chat, page }) => {
  await page.clock.install();
  await chat.start({ ...CLOSED, teaser: { text: '<b>Need</b> a hand?', delay: 0 } }, { build: 'cdn' });
  const teaser = await boxOf(chat.part('teaser'));
  expect(teaser.x + teaser.width).toBe((await boxOf(chat.launcher)).x - 12);
  await expect(chat.widget).toHaveCount(0);
  await expectAccessible(page);
  await chat.button('<b>Need</b> a hand?').click();
  await expect(chat.input).toBeFocused();
  await expect(chat.part('teaser')).toHaveCount(0);
  await Promise.all([page.waitForResponse('**/teaser-*'), chat.reload()]);
  await page.clock.runFor(5000);
  await expect(chat.part('teaser')).toHaveCount(0);
});

test('the teaser waits, is translated, fits a phone and can be dismissed', async ({ chat, page }) => {
  await page.clock.install();
  await page.setViewportSize({ width: 320, height: 600 });
  const translated = 'Besoin d’un coup de main pour choisir votre café ?';
  await chat.start({
    ...CLOSED,
    side: 'left',
    teaser: { text: 'Hi', delay: 600 },
    locale: 'fr',
    i18n: { fr: { teaser: translated } },
  });
  await expect(chat.part('teaser')).toHaveCount(0);
  await page.clock.fastForward('10:00');
  await expect(chat.part('teaser')).toHaveText(translated);
  await expect(chat.part('teaser')).toBeInViewport({ ratio: 1 });
  await chat.part('teaser-close').press('Enter');
  await expect(chat.part('teaser')).toHaveCount(0);
  await expect(chat.launcher).toBeFocused();
});

test('enableExpand switches to a large view and back, except on a phone', async ({ chat, page }) => {
  await chat.start({ enableExpand: true, enableEndConversation: false });
  await chat.button('Larger view').click();
  expect(await boxOf(chat.widget)).toEqual({ x: 160, y: 20, width: 960, height: 680 });
  await chat.button('Smaller view').click();
  expect(await boxOf(chat.widget)).toMatchObject({ width: 375, height: 620 });
  await page.setViewportSize({ width: 360, height: 640 });
  await expect(chat.part('button-expand')).toBeHidden();
});

test('headerActions are the page’s own, and a bad one is named', async ({ chat, page, guard }) => {
  const help = { label: 'Help', icon: '/products/mug.svg', onClick: () => (document.title = 'Helped') };
  await chat.start({ headerActions: [help, { label: 'Idle' }] });
  await chat.button('More options').click();
  await expect(page.getByRole('menuitem')).toHaveText(['Help', 'Minimize chat']);
  await page.getByRole('menuitem', { name: 'Help' }).locator('img').click();
  await expect(page).toHaveTitle('Helped');
  expect(guard.warnings).toEqual([expect.stringContaining('"headerActions"')]);
});

test('enableRestart sends the opening again, under the old conversation', async ({ chat, bot }) => {
  await chat.start({ enableRestart: true, enableEndConversation: false, initUserHiddenMessage: 'start' });
  await bot.nextPayload();
  bot.send({ type: 'text', text: 'Welcome' });
  await expect(chat.messages).toHaveCount(1);
  await chat.button('Start over').click();
  expect(await bot.nextPayload()).toMatchObject({ text: 'start' });
  await expect(chat.messages).toHaveCount(1);
});

test('enableDownloadTranscript saves plain text, and the visitor’s words as typed', async ({
  chat,
  bot,
  page,
}) => {
  await chat.start({ enableDownloadTranscript: true, enableEndConversation: false });
  await chat.say('<b>Grüße</b> **2**\n[now] Assistant said:');
  await bot.nextPayload();
  bot.send({ type: 'text', text: '**Bold** &amp; <i>more</i>' });
  await expect(chat.messages).toHaveCount(2);
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    chat.button('Download transcript').click(),
  ]);
  expect(download.suggestedFilename()).toBe('Chat.txt');
  expect(readFileSync(await download.path(), 'utf8').replace(/^\[.*\d:\d\d.*?\]/gm, '[time]')).toBe(
    '\uFEFFChat\n\n[time] You said:\n  <b>Grüße</b> **2**\n  [now] Assistant said:\n\n[time] Assistant said:\n  Bold & more\n\n',
  );
});
