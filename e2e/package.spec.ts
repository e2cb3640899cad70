/** The package as a user gets it, outside the checkout. It needs the npm registry, so `npm test` leaves it out. */
import { execFile } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { publint } from 'publint';
import { staticFiles } from '../demo/server/static-files';
import german from '../src/i18n/locales/de';
import { expect, test } from './support/fixtures';

const CONSUMER = `
import { WebSDK, type Backend, type Payload, type Settings } from 'switchboard-chat';
import { WebSDK as Headless } from 'switchboard-chat/headless';
import 'switchboard-chat/element';

const backend: Backend = { connect() {}, send() {} };
const settings: Settings = { backend, theme: 'classic', colors: { branding: 'teal' } };
const chat: WebSDK = new WebSDK(settings);
chat.on('message:received', ({ messagePayload }) => messagePayload.type === 'card' && messagePayload.cards[0]?.title);
chat.on(WebSDK.EVENT.UNREAD, (count) => count.toFixed());
export const payload: Payload = { type: 'text', text: new Headless({}).getConversationHistory().userId };
document.createElement('switchboard-chat').chat?.openChat();
// @ts-expect-error A setting that does not exist.
new WebSDK({ thmee: 'classic' });
// @ts-expect-error An event that does not exist.
chat.on('opened', () => {});
`;

const run = (cwd, command, ...parameters) =>
  promisify(execFile)(command, parameters, { cwd, maxBuffer: 1e8 });
const tool = (name) => resolve('node_modules/.bin', name);

const SOURCES = {
  async 'npm pack'(app) {
    await run('.', 'npm', 'pack', '--ignore-scripts', '--pack-destination', app);
    return `./${readdirSync(app).find((name) => name.endsWith('.tgz'))}`;
  },
  async 'a git URL'() {
    const { stdout } = await run('.', 'git', 'rev-parse', 'HEAD');
    return `git+${pathToFileURL('.').href}#${stdout.trim()}`;
  },
};

test.use({ locale: 'de' });

for (const [name, sourceFor] of Object.entries(SOURCES)) {
  test(`installed from ${name}, the package works every way`, async ({ chat, bot, server, page }) => {
    const app = mkdtempSync(join(tmpdir(), 'switchboard-app-'));
    const installed = join(app, 'node_modules/switchboard-chat');
    async function converse() {
      // A language is a file of its own, which each build finds in another way.
      await expect(chat.input).toHaveAttribute('placeholder', german.inputPlaceholder);
      await chat.say('Are you there?');
      await expect.poll(() => bot.payloads.at(-1)).toMatchObject({ text: 'Are you there?' });
      bot.send('**Yes**');
      await expect(chat.lastMessage.locator('strong')).toHaveText('Yes');
      bot.frames.length = 0;
    }

    try {
      writeFileSync(join(app, 'package.json'), '{ "private": true, "type": "module" }');
      await run(
        app,
        'npm',
        'install',
        '--prefer-offline',
        '--no-audit',
        await sourceFor(app),
        'react',
        'react-dom',
      );

      await test.step('its files', async () => {
        expect(readdirSync(installed).sort()).toEqual(['LICENSE', 'README.md', 'dist', 'package.json']);
        expect(readdirSync(join(installed, 'dist'))).toEqual(
          expect.arrayContaining(['web-sdk.js.map', 'web-sdk.css', 'NOTICES.md']),
        );
        expect((await publint({ pkgDir: installed, pack: false, level: 'warning' })).messages).toEqual([]);
      });

      await test.step('plain Node, and strict TypeScript', async () => {
        const imports = ['', '/headless', '/element'].map(
          (entry) => `await import('switchboard-chat${entry}');`,
        );
        const { stdout } = await run(
          app,
          'node',
          '--input-type=module',
          '-e',
          `${imports.join('')} console.log(typeof WebSDK)`,
        );
        expect(stdout.trim()).toBe('undefined');
        writeFileSync(join(app, 'consumer.ts'), CONSUMER);
        await run(
          app,
          tool('tsc'),
          '--strict',
          '--noEmit',
          '--module',
          'nodenext',
          '--target',
          'es2022',
          'consumer.ts',
        );
      });

      server.mount(staticFiles('/package/', relative('.', installed)));

      await test.step('a script tag', async () => {
        await chat.start({}, { build: 'none', head: '<script src="/package/dist/web-sdk.js"></script>' });
        await converse();
      });

      await test.step('the CDN build, from another origin', async () => {
        const cdn = `http://localhost:${server.port}`;
        const head = `<script type="module" src="${cdn}/package/dist/cdn/web-sdk.js"></script>`;
        await chat.start({}, { build: 'none', head, csp: { 'script-src': cdn } });
        await converse();
      });

      await test.step('a Vite app, with React under StrictMode', async () => {
        cpSync('demo/examples/react', app, { recursive: true });
        // StrictMode mounts twice only in React's development build.
        writeFileSync(join(app, '.env'), 'NODE_ENV=development');
        await run(app, tool('vite'), 'build', '--base', '/app/');
        server.mount(staticFiles('/app/', relative('.', join(app, 'dist'))));
        await page.goto('/app/');
        await expect.poll(() => bot.payloads).toEqual([{ type: 'text', text: 'Hello' }]);
        await expect(chat.widget).toHaveCount(1);
        await converse();
      });
    } finally {
      rmSync(app, { recursive: true, force: true });
    }
  });
}
