/**
 * What every browser test imports. Each test has its own server, a scripted Oracle bot on it, and a
 * host page under a strict Content Security Policy:
 *
 *     test('the bot hears the visitor', async ({ chat, bot }) => {
 *       await chat.start({ theme: 'classic' });
 *       await chat.say('Hello');
 *       expect(await bot.nextPayload()).toEqual({ type: 'text', text: 'Hello' });
 *       bot.send({ type: 'text', text: 'Welcome' });
 *       await expect(chat.botMessages).toHaveText(['Welcome']);
 *       await expectAccessible(chat.page);
 *     });
 */
import { test as base, expect } from '@playwright/test';
import { startServer, type Server } from '../../demo/server/server';
import { staticFiles } from '../../demo/server/static-files';
import { Chat } from './chat';
import { Guard } from './guard';
import { ScriptedBot } from './scripted-bot';

export { expect };
export { expectAccessible } from './accessibility';
export { USER_ID, type Chat, type StartOptions } from './chat';
export { file } from './host-page';
export type { ScriptedBot };

interface Fixtures {
  /**
   * Serves `/dist/` and the files of `public/` (`/products/mug.svg`, `/media/chime.wav`, `/media/pour.webm`,
   * `/media/brew-guide.pdf`). Add more with `server.mount(service)` or `server.mount(file(path, body))`.
   * `http://localhost:PORT` is the same server on another origin.
   */
  server: Server;
  bot: ScriptedBot;
  chat: Chat;
  guard: Guard;
  /** `false` takes the HTML Sanitizer API away, as in a browser that lacks it. @default true */
  hasSanitizer: boolean;
}

export const test = base.extend<Fixtures>({
  server: async ({}, use) => {
    const server = await startServer([
      staticFiles('/', 'public'),
      staticFiles('/dist/', 'dist'),
      { routes: { 'GET /favicon.ico': ({ response }) => void response.writeHead(204).end() } },
    ]);
    await use(server);
    await server.close();
  },

  baseURL: ({ server }, use) => use(server.origin),

  // Routing cannot stop a WebSocket. As the proxy for every outside host, the server is a dead end for those too.
  proxy: ({ server }, use) => use({ server: server.origin, bypass: '127.0.0.1,localhost' }),

  guard: async ({ server }, use) => {
    const guard = new Guard(server);
    await use(guard);
    expect(guard.faults(), 'faults in the browser (see e2e/support/guard.ts)').toEqual([]);
  },

  hasSanitizer: [true, { option: true }],

  context: async ({ context, guard, hasSanitizer }, use) => {
    if (!hasSanitizer)
      await context.addInitScript('delete Document.parseHTML; delete Element.prototype.setHTML');
    await guard.watch(context);
    await use(context);
    guard.stop();
  },

  bot: async ({ server, guard }, use) => {
    const bot = new ScriptedBot(() => guard.allowNetworkErrors());
    server.mount(bot.service);
    await use(bot);
  },

  // The chat needs the bot on its server even in a test that never names it.
  chat: ({ page, server, bot }, use) => use(new Chat(page, server, bot)),
});
