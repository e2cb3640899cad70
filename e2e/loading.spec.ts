import { readFileSync } from 'node:fs';
import { expect, file, test } from './support/fixtures';

const library = (path) => readFileSync(`node_modules/${path}`);
/** Both loaders set a script's address from a string. */
const LOADER_POLICY = { 'require-trusted-types-for': null };

test('the quick start connects when the visitor first opens the chat', async ({
  chat,
  bot,
  server,
  page,
}) => {
  server.mount(
    file(
      '/settings.js',
      `function initSDK(name) {
        const chat = new WebSDK(${JSON.stringify({ ...chat.defaults, openChatOnLoad: false })});
        chat.on(WebSDK.EVENT.WIDGET_OPENED, () => chat.connect());
        window[name] = chat;
      }`,
    ),
  );
  await chat.load({
    build: 'none',
    csp: false,
    head: `<script src="/settings.js" defer></script><script src="/dist/web-sdk.js" onload="initSDK('Bots')" defer></script>`,
  });
  expect(bot.requests).toEqual([]);
  await chat.launcher.click();
  await chat.say('Hello');
  expect(await bot.nextPayload()).toEqual({ type: 'text', text: 'Hello' });
  bot.send('Welcome');
  await expect(chat.botMessages).toHaveText(['Welcome']);
  expect(await page.evaluate('Bots.isConnected()')).toBe(true);
});

test('RequireJS gets the class', async ({ chat, server, page }) => {
  server.mount(file('/require.js', library('requirejs/require.js')));
  await chat.load({ build: 'none', head: '<script src="/require.js"></script>', csp: LOADER_POLICY });
  const isSame = await page.evaluate(`new Promise((resolve) => {
    requirejs.config({ paths: { WebSDK: '/dist/web-sdk' } });
    requirejs(['WebSDK'], (loaded) => resolve(typeof loaded === 'function' && loaded === window.WebSDK));
  })`);
  expect(isSame).toBe(true);
});

test('a bundler that imports the script as CommonJS gets the class', async ({ chat, server, page }) => {
  const source = readFileSync('dist/web-sdk.js', 'utf8');
  server.mount(
    file(
      '/bundle.js',
      `{ const made = { exports: {} }; (function (module) {${source}\n})(made); window.imported = made.exports; }`,
    ),
  );
  await chat.load({ build: 'none', head: '<script src="/bundle.js"></script>' });
  expect(await page.evaluate('imported.EVENT.READY')).toBe('ready');
});

test('a script tag beside RequireJS leaves the next require alone', async ({ chat, server, page }) => {
  server.mount(file('/require.js', library('requirejs/require.js')));
  server.mount(file('/own.js', 'define(() => "own module")'));
  await chat.load({ head: '<script src="/require.js"></script>', csp: LOADER_POLICY });
  expect(await page.evaluate(`new Promise((resolve) => requirejs(['/own.js'], resolve))`)).toBe('own module');
  expect(await page.evaluate('typeof WebSDK')).toBe('function');
});

for (const extras of [[], ['extras/amd.js']]) {
  test(`SystemJS gets the class ${extras.length ? 'with' : 'without'} its AMD extra`, async ({
    chat,
    server,
    page,
  }) => {
    server.mount(
      file(
        '/system.js',
        ['system.js', ...extras].map((name) => library(`systemjs/dist/${name}`)).join(';\n'),
      ),
    );
    await chat.load({ build: 'none', head: '<script src="/system.js"></script>', csp: LOADER_POLICY });
    expect(
      await page.evaluate(`System.import('/dist/web-sdk.js').then((module) => module.default === WebSDK)`),
    ).toBe(true);
  });
}

test('WebSDK is the only new global, and the page keeps its own libraries', async ({
  chat,
  server,
  page,
}) => {
  const names = ['$', '_', 'marked', 'DOMPurify', 'preact'];
  server.mount(
    file(
      '/own.js',
      `for (const name of ${JSON.stringify(names)}) window[name] = name; window.before = Object.keys(window);`,
    ),
  );
  await chat.load({ head: '<script src="/own.js"></script>' });
  const added = await page.evaluate(
    `new WebSDK({ openChatOnLoad: true }), Object.keys(window).filter((key) => !before.includes(key))`,
  );
  expect(added).toEqual(['before', 'WebSDK']);
  expect(await page.evaluate((keys) => keys.map((key) => window[key]), names)).toEqual(names);
});

test('the statics are those of Oracle’s SDK', async ({ chat, page }) => {
  await chat.load();
  expect(await page.evaluate('({ ...WebSDK })')).toMatchObject({
    Version: '25.08',
    THEME: { DEFAULT: 'default', CLASSIC: 'classic', REDWOOD_DARK: 'redwood-dark' },
    TTS: { oracle: 'oracle', platform: 'platform' },
    SPEECH_LOCALE: { EN_US: 'en-us', PT_BR: 'pt-br' },
    EVENT: {
      NETWORK: 'networkstatuschange',
      MessageReceived: 'message:received',
      MessageSent: 'message:sent',
      Message: 'message',
    },
  });
});

test('the CDN build holds a conversation, without crypto.randomUUID', async ({ chat, bot }) => {
  await chat.start({}, { build: 'cdn', before: () => delete Crypto.prototype.randomUUID });
  await chat.say('Hello');
  expect(await bot.nextPayload()).toEqual({ type: 'text', text: 'Hello' });
  bot.send('**Welcome**');
  await expect(chat.lastMessage.locator('strong')).toHaveText('Welcome');
});
