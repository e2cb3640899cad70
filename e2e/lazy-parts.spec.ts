/** What the CDN build fetches, and when. The launcher's own cases are in launcher.spec.ts. */
import type { Page } from '@playwright/test';
import { expect, expectAccessible, test } from './support/fixtures';
import type { Guard } from './support/guard';

const RICH = '**/dist/cdn/rich-*.js';
const PURIFIER = '**/dist/cdn/purifier-*.js';
const RING = '<svg viewBox="0 0 8 8" onload="ran = 1"><circle cx="4" cy="4" r="3"/></svg>';
const CARD = { type: 'card', layout: 'vertical', cards: [{ title: 'Blue mug' }] };

/** The names of the chunks that the page asks for from now on, without their hashes. */
function watchChunks(page: Page): string[] {
  const names: string[] = [];
  page.on('request', (request) => names.push(...(/cdn\/(.+)-.{8}\.js$/.exec(request.url())?.slice(1) ?? [])));
  return names;
}

/** Holds requests back until the returned function is called. */
async function hold(page: Page, pattern: string | RegExp): Promise<() => void> {
  let release = () => {};
  const held = new Promise<void>((resolve) => (release = resolve));
  await page.route(pattern, (route) => held.then(() => route.continue()));
  return release;
}

/** Makes requests fail until `page.unroute`. */
async function refuse(page: Page, guard: Guard, pattern: string): Promise<void> {
  guard.allowNetworkErrors();
  await page.route(pattern, (route) => route.abort());
}

test('a Markdown reply with buttons needs only the panel; the rest comes as the visitor goes on', async ({
  chat,
  bot,
  page,
}) => {
  const chunks = watchChunks(page);
  await chat.start({}, { build: 'cdn' });
  await chat.say('Hello');
  bot.send({ type: 'text', text: '**Welcome**', actions: [{ type: 'postback', label: 'Shop' }] });
  await expect(chat.button('Shop')).toBeVisible();
  expect(chunks).toContain('panel');
  expect(chunks).not.toContain('rich');
  expect(chunks).not.toContain('optional');

  await page.keyboard.press('a');
  await expect.poll(() => chunks).toContain('rich');
});

test('a chunk and those that it imports are asked for together', async ({ chat, page }) => {
  const chunks = watchChunks(page);
  const release = await hold(page, /cdn\/.+-.{8}\.js$/);
  await chat.start(
    { enableRestart: true, enableHeaderActionCollapse: false },
    { build: 'cdn', connect: false },
  );
  await page.evaluate('void Bots.connect()');
  await expect.poll(() => chunks).toEqual(expect.arrayContaining(['optional', 'panel', 'oracle']));
  await page.evaluate('fetch("/host.html").then(() => {})');
  const asked = [...chunks];
  release();
  await expect(page.locator('#oda-chat-restart')).toBeVisible();
  await expect.poll(() => chat.call('isConnected')).toBe(true);
  expect(chunks).toEqual(asked);
});

test('a card that comes before its code keeps its place, and holds nothing up', async ({
  chat,
  bot,
  page,
}) => {
  const release = await hold(page, RICH);
  await chat.start({}, { build: 'cdn' });
  bot.send(CARD);
  bot.send('Anything else?');
  await expect(chat.botMessages).toHaveText(['', 'Anything else?']);
  await expect(chat.botMessages.first().locator('.oda-chat-typing-cue')).toBeVisible();
  release();
  await expect(chat.botMessages).toHaveText(['Blue mug', 'Anything else?']);
  await expect(page.locator('.oda-chat-typing-cue')).toHaveCount(0);
});

test('a message whose code did not load says so, and can be tried again', async ({
  chat,
  bot,
  page,
  guard,
}) => {
  await refuse(page, guard, RICH);
  await chat.start({}, { build: 'cdn' });
  bot.send(CARD);
  await expect(chat.lastMessage).toContainText('couldn’t be shown');
  expect(guard.warnings).toEqual([expect.stringContaining('did not load')]);
  await expectAccessible(page);
  await chat.say('Still here');
  expect(await bot.nextPayload()).toMatchObject({ text: 'Still here' });

  await page.unroute(RICH);
  await chat.button('Retry').click();
  await expect(chat.botMessages).toHaveText(['Blue mug']);
});

test('a text whose small print did not load stays readable, and says that a part is missing', async ({
  chat,
  bot,
  page,
  guard,
}) => {
  await refuse(page, guard, RICH);
  await chat.start({}, { build: 'cdn' });
  bot.send({ type: 'text', text: 'We open at nine.', llmGenerated: true });
  await expect(chat.lastMessage).toHaveText(/^We open at nine\.Part of this message couldn’t be shown/);

  await page.unroute(RICH);
  await chat.button('Retry').click();
  await expect(chat.lastMessage).toHaveText('We open at nine.Written by AI');
});

test('a dialog opens once, however often it is asked for before its code has come', async ({
  chat,
  page,
  guard,
}) => {
  await refuse(page, guard, RICH);
  await chat.start({}, { build: 'cdn' });
  const end = page.locator('#oda-chat-end-conversation');
  await end.click();
  await expect(page.locator('.oda-chat-notice')).toContainText('try again');

  await page.unroute(RICH);
  const release = await hold(page, RICH);
  await end.click();
  await end.click();
  release();
  await expect(page.getByRole('alertdialog')).toBeVisible();
  await expect(page.locator('dialog')).toHaveCount(1);
  await expect(page.locator('.oda-chat-notice')).toHaveCount(0);
});

test('a back end whose code did not load shows a retry, which connects', async ({ chat, page, guard }) => {
  await refuse(page, guard, '**/dist/cdn/oracle-*.js');
  await chat.start({}, { build: 'cdn', connect: false });
  await page.evaluate('Bots.connect().catch(() => {})');
  const retry = page.locator('.oda-chat-notice').getByRole('button');
  await expect(retry).toBeVisible();
  await page.unrouteAll();
  await retry.click();
  await expect.poll(() => chat.call('isConnected')).toBe(true);
});

for (const hasSanitizer of [true, false]) {
  test.describe(`${hasSanitizer ? 'with' : 'without'} a sanitiser in the browser`, () => {
    test.use({ hasSanitizer });

    test('markup and frames are cleaned, and the purifier is fetched only if need be', async ({
      chat,
      bot,
      page,
    }) => {
      const chunks = watchChunks(page);
      await chat.start({}, { build: 'cdn' });
      bot.send('<b onclick="go()">Map</b> <iframe src="/logo.svg" srcdoc="x"></iframe>');
      await expect(chat.lastMessage.locator('b:not([onclick])')).toHaveText('Map');
      await expect(chat.lastMessage.locator('iframe[sandbox]:not([srcdoc])')).toBeVisible();
      expect(chunks.includes('purifier')).toBe(!(await page.evaluate(() => 'parseHTML' in Document)));
    });
  });
}

for (const settings of [
  { icons: { logo: RING } },
  { logoIcon: RING },
  { shareMenuItems: [{ type: 'pdf', icon: RING }] },
]) {
  test(`an SVG in ${Object.keys(settings)} is there when the panel is first drawn`, async ({
    chat,
    page,
  }) => {
    const chunks = watchChunks(page);
    const [releasePanel, releasePurifier] = [await hold(page, '**/panel-*.js'), await hold(page, PURIFIER)];
    await chat.start(settings, { build: 'cdn' });
    await expect.poll(() => chunks).toEqual(expect.arrayContaining(['panel', 'purifier']));
    await page.evaluate(() => {
      new MutationObserver((_, observer) => {
        if (!document.querySelector('.oda-chat-header')) return;
        Object.assign(window, { ringsAtFirst: document.querySelectorAll('circle').length });
        observer.disconnect();
      }).observe(document.body, { childList: true, subtree: true });
    });
    releasePanel();
    await page.waitForResponse('**/panel-*.js');
    await page.evaluate('fetch("/host.html").then(() => {})');
    releasePurifier();
    await expect.poll(() => page.evaluate('window.ringsAtFirst')).toBe(1);
  });
}

test('an SVG avatar that is set while the chat is closed has its code come beside the panel', async ({
  chat,
  page,
}) => {
  const chunks = watchChunks(page);
  const release = await hold(page, '**/panel-*.js');
  await chat.start({ openChatOnLoad: false }, { build: 'cdn' });
  await chat.call('setUserAvatar', RING);
  expect(chunks).not.toContain('purifier');
  await chat.call('openChat');
  await expect.poll(() => chunks).toContain('purifier');
  release();
  await chat.say('Hi');
  await expect(chat.part('message-icon').locator('circle')).toBeVisible();
});

test('the code for an SVG that a method gives is fetched before it is shown', async ({ chat, page }) => {
  const chunks = watchChunks(page);
  await chat.start({}, { build: 'cdn' });
  await expect(chat.input).toBeVisible();
  await chat.call('setWebViewConfig', { closeButtonIcon: RING });
  await expect.poll(() => chunks).toContain('purifier');
});

test.describe('an SVG avatar that comes later', () => {
  const fromAgent = {
    type: 'text',
    text: 'Hello',
    channelExtensions: { agentSession: { name: 'Support', avatarImage: RING } },
  };

  test.beforeEach(async ({ page }) => {
    test.skip(!(await page.evaluate(() => 'parseHTML' in Document)), 'The purifier comes with the panel.');
  });

  test('keeps its room, and holds no message up', async ({ chat, bot, page }) => {
    const release = await hold(page, PURIFIER);
    await chat.start({}, { build: 'cdn' });
    await chat.call('setUserAvatar', RING);
    await chat.say('Hi');
    bot.send(fromAgent, { source: 'AGENT' });
    await expect(chat.lastMessage).toHaveText('Hello');
    const avatars = chat.part('message-icon');
    const boxes = async () => Promise.all((await avatars.all()).map((avatar) => avatar.boundingBox()));
    const before = await boxes();
    release();
    await expect(avatars.locator('svg:not([onload]) circle')).toHaveCount(2);
    expect(await boxes()).toEqual(before);
  });

  test('gives way to the initials if its code does not load', async ({ chat, bot, page, guard }) => {
    await refuse(page, guard, PURIFIER);
    await chat.start({}, { build: 'cdn' });
    bot.send(fromAgent, { source: 'AGENT' });
    await expect(chat.part('agent-initials')).toHaveText('S');
    expect(guard.warnings).toEqual([expect.stringContaining('SVG icons did not load')]);
  });
});
