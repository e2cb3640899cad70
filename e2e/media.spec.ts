import { readFileSync } from 'node:fs';
import { SECURE_CHANNEL } from '../demo/server/oracle/tokens';
import { expect, expectAccessible, file, test, USER_ID } from './support/fixtures';

const attachment = (type: string, url: string, title?: string) => ({
  type: 'attachment',
  attachment: { type, url, title },
});

test('a picture opens in the viewer and can be downloaded', async ({ chat, bot, page }) => {
  await chat.start();
  bot.send(attachment('image', '/products/mug.svg', 'mug.svg'));
  await expect(chat.lastMessage.getByRole('img', { name: 'mug.svg' })).toBeVisible();
  await expectAccessible(page);
  const download = page.waitForEvent('download');
  await chat.lastMessage.getByRole('link', { name: 'Download' }).click();
  expect((await download).suggestedFilename()).toBe('mug.svg');
  await chat.button('Enlarge the picture').click();
  await expect(page.getByRole('dialog').locator('img')).toHaveAttribute('src', '/products/mug.svg');
  await page.keyboard.press('Escape');
  await expect(chat.button('Enlarge the picture')).toBeFocused();
});

test('audio and video load in players, and a file is named from its address', async ({ chat, bot, page }) => {
  await chat.start();
  bot.send(attachment('audio', '/media/chime.wav'));
  bot.send(attachment('video', '/media/pour.webm', 'Pouring'));
  bot.send(attachment('file', '/media/brew-guide.pdf?v=2'));
  await expect(chat.part('attachment-title')).toHaveText(['chime.wav', 'Pouring', 'brew-guide.pdf']);
  for (const player of [page.locator('audio'), page.locator('video')]) {
    await expect.poll(() => player.evaluate((media: HTMLMediaElement) => media.duration)).toBeGreaterThan(0);
  }
  await expectAccessible(page);
});

test('media that fails shows an icon and keeps a way to the file', async ({ chat, bot, guard, page }) => {
  guard.allowNetworkErrors();
  await chat.start();
  for (const type of ['image', 'audio', 'video']) bot.send(attachment(type, `/gone-${type}`));
  await expect(chat.part('attachment-icon')).toHaveCount(3);
  await expect(chat.part('attachment-fallback')).toHaveText([/^This recording can’t/, /^This video can’t/]);
  await expect(page.getByRole('link', { name: 'download it' }).last()).toHaveAttribute('href', '/gone-video');
  await expectAccessible(page);
});

test('an attachment with an unsafe address has no link', async ({ chat, bot }) => {
  await chat.start();
  bot.send(attachment('file', 'javascript:alert(1)', 'Bill'));
  await expect(chat.part('attachment-title')).toHaveText('Bill');
  await expect(chat.lastMessage.getByRole('link')).toHaveCount(0);
});

test('a location links to a map without asking any other host', async ({ chat, bot, guard, page }) => {
  await chat.start();
  bot.send({ type: 'location', location: { title: 'Shop', latitude: 1, longitude: 2, url: '/map.html' } });
  bot.send({ type: 'location', location: { latitude: 52.52, longitude: -13.405 } });
  const links = page.getByRole('link', { name: 'Open Map' });
  await expect(links.nth(1)).toHaveAttribute('href', /mlat=52\.52&mlon=-13\.405/);
  await expect(links.first()).toHaveAttribute('href', /\/map\.html$/);
  await expect(chat.botMessages).toContainText(['Shop', '52.5200, -13.4050']);
  await expectAccessible(page);
  expect(guard.outsideRequests).toEqual([]);
});

test('an attachment is loaded from the address that the back end authorises', async ({ chat, bot }) => {
  await chat.start({ enableAttachmentSecurity: true }, { clientAuth: true });
  const svg = '<svg xmlns="http://www.w3.org/2000/svg" width="40" height="40"/>';
  await chat.page.evaluate(
    `Bots.sendAttachment(new File([${JSON.stringify(svg)}], 'dot.svg', { type: 'image/svg+xml' }))`,
  );
  const { attachment: sent } = (await bot.nextPayload()) as { attachment: { url: string } };
  const picture = chat.part('attachment-image');
  await expect(picture).toHaveJSProperty('naturalWidth', 40);
  await expect(picture).not.toHaveAttribute('src', sent.url);
});

test('a protected attachment is fetched with the token of the moment, not that of its drawing', async ({
  chat,
  bot,
  guard,
  page,
  server,
}) => {
  const picture = readFileSync('public/products/mug.svg');
  const tokens = await Promise.all(
    [60, 3600].map((lifetime) => bot.tokens.issue({ channelId: SECURE_CHANNEL, userId: USER_ID }, lifetime)),
  );
  await chat.load();
  await page.evaluate((queue) => Object.assign(window, { queue }), tokens);
  await chat.create({ enableAttachmentSecurity: true }, { clientAuth: () => queue.shift() });
  server.mount(file('/protected.svg', picture));
  bot.send(attachment('image', `${server.origin}/protected.svg`, 'mug.svg'));
  bot.send(attachment('audio', `${server.origin}/media/chime.wav`));
  const [old, fresh] = tokens.map((token) => new RegExp(`token=${token}$`));
  const recording = chat.part('attachment-audio');
  await expect(recording).toHaveAttribute('src', old);
  await page.clock.setFixedTime(Date.now() + 120_000);

  const download = page.waitForEvent('download');
  await chat.botMessages.first().getByRole('link', { name: 'Download' }).click();
  expect((await download).url()).toMatch(fresh);
  await chat.button('Enlarge the picture').click();
  await expect(chat.part('image-viewer-picture')).toHaveAttribute('src', fresh);

  guard.allowNetworkErrors();
  await page.route(old, (route) => route.fulfill({ status: 401 }));
  await recording.evaluate((audio: HTMLAudioElement) => audio.load());
  await expect(recording).toHaveAttribute('src', fresh);
});
