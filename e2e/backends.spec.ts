/** What every back end promises, run on each against its demo bot. */
import { demoServices } from '../demo/server/demo';
import { BACKENDS } from './support/backends';
import { Chat } from './support/chat';
import { startFaultyProxy } from './support/faulty-proxy';
import { expect, expectAccessible, test } from './support/fixtures';

/** All that the page sends, and the sockets that it has open. */
function watchWire(page, wire = { sent: [], sockets: new Set() }) {
  page.on('request', (request) => wire.sent.push(request.postData() ?? ''));
  page.on('websocket', (socket) => {
    wire.sockets.add(socket);
    socket.on('framesent', ({ payload }) => wire.sent.push(String(payload)));
    socket.on('close', () => wire.sockets.delete(socket));
  });
  return wire;
}

/** The last `note-N` of each frame or request, as AG-UI repeats the earlier ones. */
const notesOn = (wire) => wire.sent.flatMap((text) => text.match(/note-\d+/g)?.at(-1) ?? []);

/** The transcript in short: `user`, or `bot` for a whole run of finished replies. */
async function turns(chat) {
  const { messages } = await chat.call('getConversationHistory');
  const sides = messages
    .filter(({ messagePayload: { type, streamState } }) => type !== 'textStream' || streamState === 'end')
    .map(({ source }) => (source ? 'bot' : 'user'));
  return sides.filter((side, index) => side === 'user' || side !== sides[index - 1]);
}

test.beforeEach(({ server, chat: _ }) => demoServices(0).forEach(server.mount));

for (const [name, settingsFor] of Object.entries(BACKENDS)) {
  test.describe(name, () => {
    const greeting = name === 'ag-ui' ? [] : ['bot'];

    const settings = (host) => ({ URI: undefined, channelId: undefined, ...settingsFor(host) });

    async function start(chat, host, changes = {}, options = {}) {
      await chat.start({ ...settings(host), ...changes }, options);
      await expect.poll(() => turns(chat)).toEqual(greeting);
    }

    async function startBehindProxy(chat, server, guard, changes = {}) {
      const proxy = await startFaultyProxy(server.port);
      const host = `127.0.0.1:${proxy.port}`;
      guard.addServer(proxy);
      guard.allowNetworkErrors();
      await start(chat, host, changes, { csp: { 'connect-src': `ws://${host} http://${host}` } });
      return proxy;
    }

    async function exchange(chat, text, before = greeting) {
      await chat.call('sendMessage', text);
      await expect.poll(() => turns(chat)).toEqual([...before, 'user', 'bot']);
    }

    test('connects, sends and receives', async ({ chat, server, page }) => {
      const wire = watchWire(page);
      await start(chat, server.host);
      expect(await chat.events('networkstatuschange')).toEqual([0, 1]);
      expect(await chat.events('ready')).toHaveLength(1);
      await chat.say('Grüße <b>你好</b>');
      await expect.poll(() => turns(chat)).toEqual([...greeting, 'user', 'bot']);
      await expect(chat.userMessages).toHaveText(['Grüße <b>你好</b>']);
      expect(wire.sent.join()).toContain('Grüße <b>你好</b>');
      expect((await chat.events('message:sent')).at(-1)).toMatchObject({ messagePayload: { type: 'text' } });
      await expect(chat.typingCue).toBeHidden();
      await expectAccessible(page);
    });

    test('asks the delegates', async ({ chat, server, page }) => {
      const wire = watchWire(page);
      await start(chat, server.host);
      await chat.call('setDelegate', {
        beforeSend: (message) => ({ ...message, messagePayload: { type: 'text', text: 'reworded' } }),
        beforeDisplay: (message) => ({ ...message, messagePayload: { type: 'text', text: 'filtered' } }),
      });
      await exchange(chat, 'original');
      await expect(chat.lastMessage).toHaveText('filtered');
      expect(wire.sent.join()).toContain('reworded');
      expect(wire.sent.join()).not.toContain('original');
    });

    test('resumes from history, without a second greeting, and stores no raw message', async ({
      chat,
      server,
      page,
    }) => {
      await start(chat, server.host, { enableLocalConversationHistory: true });
      await exchange(chat, 'first');
      await expect
        .poll(() => page.evaluate('JSON.stringify({ ...localStorage })'))
        .not.toContain('unconfirmed');
      await chat.reload();
      await expect.poll(() => turns(chat)).toEqual([...greeting, 'user', 'bot']);
      await exchange(chat, 'second', [...greeting, 'user', 'bot']);
      await expect(chat.userMessages).toHaveText(['first', 'second']);
      expect((await chat.events('message:sent')).map(({ messagePayload }) => messagePayload.text)).toEqual([
        'second',
      ]);
      expect(await page.evaluate('Object.values(localStorage).join()')).not.toContain('"raw":');
    });

    test('works headless', async ({ chat, server }) => {
      await start(chat, server.host, { enableHeadless: true });
      await exchange(chat, 'anyone?');
      expect((await chat.events('message:received')).at(-1)).toMatchObject({
        source: 'BOT',
        messagePayload: {},
      });
      await expect(chat.wrapper).toHaveCount(0);
    });

    test('shows a message that could not leave, and delivers it later', async ({ chat, server, guard }) => {
      const proxy = await startBehindProxy(chat, server, guard);
      proxy.refuse(Infinity);
      await chat.say('try this');
      await expect(chat.conversation).toContainText(/Retry|Waiting for a connection/);
      proxy.refuse(0);
      await expect(async () => {
        const retry = chat.conversation.getByRole('button', { name: 'Retry' });
        if (await retry.isVisible()) await retry.click();
        expect(await turns(chat)).toEqual([...greeting, 'user', 'bot']);
      }).toPass();
      await expect(chat.conversation).not.toContainText(/Retry|Waiting for a connection/);
      await chat.call('destroy');
      proxy.close();
    });

    test('holds what is sent while the browser is offline', async ({ chat, server, context, guard }) => {
      guard.allowNetworkErrors();
      await start(chat, server.host);
      await context.setOffline(true);
      await expect.poll(() => chat.call('isConnected')).toBe(false);
      await chat.say('from the tunnel');
      await expect(chat.conversation).toContainText('Waiting for a connection');
      await context.setOffline(false);
      await expect.poll(() => turns(chat)).toEqual([...greeting, 'user', 'bot']);
    });

    test('keeps the outbox and the draft through a reload, and refuses after disconnect', async ({
      chat,
      server,
      page,
      context,
      guard,
    }) => {
      guard.allowNetworkErrors();
      const wire = watchWire(page);
      await start(chat, server.host, { enableLocalConversationHistory: true });
      await context.setOffline(true);
      await expect.poll(() => chat.call('isConnected')).toBe(false);
      for (const text of ['note-1', 'note-2']) await chat.say(text);
      await expect(chat.part('delivery-waiting')).toHaveCount(2);
      await chat.input.fill('half a thought');
      await page.goto('about:blank');
      await context.setOffline(false);
      await chat.load();
      await chat.create({ ...settings(server.host), enableLocalConversationHistory: true });
      await expect.poll(() => notesOn(wire)).toEqual(['note-1', 'note-2']);
      await expect(chat.userMessages).toHaveText(['note-1', 'note-2']);
      await expect(chat.input).toHaveValue('half a thought');
      await chat.call('disconnect');
      expect(await page.evaluate('Bots.sendMessage("late").catch(({ code }) => code)')).toBe(
        'ConnectionNone',
      );
    });

    test('two tabs that hold the same waiting messages send each once, in order', async ({
      chat,
      server,
      page,
      context,
      guard,
    }) => {
      guard.allowNetworkErrors();
      const wire = watchWire(page);
      await start(chat, server.host, { enableLocalConversationHistory: true });
      const second = new Chat(await context.newPage(), server, chat.bot);
      watchWire(second.page, wire);
      await second.load();
      await context.setOffline(true);
      await expect.poll(() => chat.call('isConnected')).toBe(false);
      for (const text of ['note-1', 'note-2']) await chat.say(text);
      await expect
        .poll(() => second.page.evaluate('JSON.stringify({ ...localStorage })'))
        .toContain('note-2');
      await second.create(
        { ...settings(server.host), enableLocalConversationHistory: true },
        { connect: false },
      );
      await second.page.evaluate('void Bots.connect()');
      await expect(second.userMessages).toContainText(['note-1', 'note-2']);
      await context.setOffline(false);
      for (const tab of [chat, second]) await expect(tab.part('delivery')).toHaveCount(0);
      await expect
        .poll(() => page.evaluate('JSON.stringify({ ...localStorage })'))
        .not.toContain('unconfirmed');
      await second.say('note-3');
      await expect.poll(() => notesOn(wire)).toEqual(['note-1', 'note-2', 'note-3']);
    });

    test('a silent server is given up on, and the message is marked', async ({
      chat,
      server,
      page,
      guard,
    }) => {
      await page.clock.install();
      const proxy = await startBehindProxy(chat, server, guard);
      proxy.goSilent();
      await chat.say('into the void');
      await expect(async () => {
        await page.clock.fastForward(30_000);
        await expect(chat.button('Retry')).toBeVisible({ timeout: 500 });
      }).toPass();
      await expect(chat.typingCue).toBeHidden();
      proxy.cut();
      await chat.button('Retry').click();
      await expect.poll(() => turns(chat)).toEqual([...greeting, 'user', 'bot']);
      await chat.call('destroy');
      proxy.close();
    });

    test('goes on after a night’s sleep', async ({ chat, server, page, guard }) => {
      await page.clock.install();
      const proxy = await startBehindProxy(chat, server, guard);
      await exchange(chat, 'good night');
      proxy.cut();
      await page.clock.fastForward('08:00:00');
      await page.evaluate(() => document.dispatchEvent(new Event('visibilitychange')));
      await expect.poll(() => chat.call('isConnected')).toBe(true);
      await exchange(chat, 'good morning', [...greeting, 'user', 'bot']);
      await chat.call('destroy');
      proxy.close();
    });

    test('works with storage blocked', async ({ chat, server }) => {
      const before = () => {
        for (const name of ['localStorage', 'sessionStorage']) {
          Object.defineProperty(window, name, {
            get() {
              throw new DOMException('Blocked', 'SecurityError');
            },
          });
        }
      };
      await start(chat, server.host, { enableLocalConversationHistory: true }, { before });
      await exchange(chat, 'anyone?');
    });

    test('works when all that it stored is damaged', async ({ chat, server, page }) => {
      await start(chat, server.host, { enableLocalConversationHistory: true });
      await exchange(chat, 'first');
      for (const damage of [
        '{"cut',
        '{"id":7,"messages":[null,{}],"sessionId":{},"message":{"messagePayload":[]}}',
      ]) {
        await chat.call('destroy');
        await page.evaluate(
          (text) => Object.keys(localStorage).forEach((key) => (localStorage[key] = text)),
          damage,
        );
        await chat.reload();
        await chat.say('still there?');
        await expect.poll(async () => (await turns(chat)).slice(-2)).toEqual(['user', 'bot']);
        await expect(chat.part('delivery')).toHaveCount(0);
      }
    });

    if (settingsFor('').backend?.url.startsWith('http')) {
      test('renews an expired token, and lets none reach a log or the storage', async ({
        chat,
        server,
        page,
        guard,
      }) => {
        guard.allowNetworkErrors();
        const logged = [];
        page.on('console', (message) => logged.push(message.text()));
        const headers = ({ refresh }) => ({
          Authorization: `Bearer secret-${(window.renewals = (window.renewals ?? 0) + refresh)}`,
        });
        const backend = { ...settingsFor(server.host).backend, headers };
        await start(chat, server.host, { backend, enableLocalConversationHistory: true, isDebugMode: true });
        await page.route(`**/${name}**`, (route) =>
          route.request().headers().authorization === 'Bearer secret-0'
            ? route.fulfill({ status: 401 })
            : route.fallback(),
        );
        await exchange(chat, 'still me');
        expect(await page.evaluate('renewals')).toBe(1);
        expect(
          [...logged, await page.evaluate('JSON.stringify([localStorage, sessionStorage])')].join(),
        ).not.toContain('secret-');
      });
    }

    test('goes on after the server has restarted and forgotten all', async ({ chat, server, guard }) => {
      const proxy = await startBehindProxy(chat, server, guard);
      await exchange(chat, 'before');
      const { length } = await chat.events('networkstatuschange');
      demoServices(0).forEach(server.mount);
      proxy.cut();
      // Over HTTP there is no link to lose.
      if (['oracle', 'dialox'].includes(name))
        await expect.poll(async () => (await chat.events('networkstatuschange')).slice(length)).toContain(1);
      await exchange(chat, 'after', [...greeting, 'user', 'bot']);
      await chat.call('destroy');
      proxy.close();
    });

    test('is silent after destroy', async ({ chat, server, page }) => {
      const wire = watchWire(page);
      await page.clock.install();
      await start(chat, server.host);
      await chat.call('destroy');
      await expect.poll(() => wire.sockets.size).toBe(0);
      const count = wire.sent.length;
      await page.clock.runFor(120_000);
      await expect(chat.wrapper).toHaveCount(0);
      expect([wire.sent.length, wire.sockets.size]).toEqual([count, 0]);
    });

    test('is the only back end that the CDN build downloads', async ({ chat, server, page }) => {
      const files = [];
      page.on('request', (request) => files.push(request.url()));
      await start(chat, server.host, {}, { build: 'cdn' });
      expect(
        Object.keys(BACKENDS).filter((other) => files.some((url) => url.includes(`/cdn/${other}-`))),
      ).toEqual([name]);
    });
  });
}
