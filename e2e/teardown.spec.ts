import { demoServices } from '../demo/server/demo';
import { BACKENDS } from './support/backends';
import { expect, test } from './support/fixtures';

/** Counts the timers that are pending. */
function watchTimers() {
  const pending = (window.pendingTimers = new Set());
  for (const kind of ['Timeout', 'Interval']) {
    const [start, clear] = [window[`set${kind}`], window[`clear${kind}`]];
    window[`set${kind}`] = (action, delay) => {
      const id = start(() => (kind === 'Timeout' && pending.delete(id), action()), delay);
      return pending.add(id) && id;
    };
    window[`clear${kind}`] = (id) => (pending.delete(id), clear(id));
  }
}

/** Loads the page, and gives the function that lists what is on it. */
async function watchPage(chat, page) {
  await chat.load();
  await page.evaluate(watchTimers);
  const devtools = await page.context().newCDPSession(page);
  async function traces() {
    const listeners = [];
    for (const expression of ['window', 'document', 'visualViewport']) {
      const { result } = await devtools.send('Runtime.evaluate', { expression });
      const found = await devtools.send('DOMDebugger.getEventListeners', { objectId: result.objectId });
      listeners.push(...found.listeners.map(({ type }) => `${expression} ${type}`));
    }
    const rest = await page.evaluate(async () => ({
      markup: document.documentElement.outerHTML,
      sheets: document.adoptedStyleSheets.length,
      timers: pendingTimers.size,
      locks: (await navigator.locks.query()).held,
    }));
    return { listeners, ...rest };
  }
  // The test's own tools add their listeners on first use.
  await expect(page.locator('main')).toBeAttached();
  return traces;
}

test('twenty rounds of create and destroy, with a reconnect pending, leave nothing behind', async ({
  chat,
  bot,
  page,
}) => {
  const traces = await watchPage(chat, page);
  const before = await traces();

  for (let round = 0; round < 20; round++) {
    await chat.create({
      userId: `user-${round}`,
      reconnectInterval: 600,
      enableDraggableWidget: true,
      hotkeys: { launch: 'l' },
    });
    await chat.call('sendMessage', 'Hello');
    bot.send(
      { type: 'textStream', streamId: 's', streamState: 'start', text: '**Half** an' },
      { endOfTurn: false },
    );
    await expect(chat.botMessages).toHaveCount(1);
    bot.drop();
    await expect.poll(() => chat.call('isConnected'), { intervals: [10] }).toBe(false);
    await chat.call('destroy');
  }

  await expect.poll(traces).toEqual(before);
  expect(bot.connections).toHaveLength(20);
  expect(bot.clients).toEqual([]);
});

for (const [name, settingsFor] of Object.entries(BACKENDS)) {
  test(`${name}: destroying at any point of a turn leaves nothing behind`, async ({ chat, server, page }) => {
    demoServices().forEach(server.mount);
    const traces = await watchPage(chat, page);
    const before = await traces();
    for (const event of ['networkstatuschange', 'ready', 'message:sent', 'message:received']) {
      const settings = { ...settingsFor(server.host), userId: event, enableLocalConversationHistory: true };
      await chat.create({ URI: undefined, channelId: undefined, ...settings }, { connect: false });
      await page.evaluate(
        (event) =>
          new Promise((resolve) => {
            Bots.on(event, () => resolve(Bots.destroy?.()));
            Bots.connect()
              .then(() => Bots.sendMessage?.('Hello'))
              .catch(() => undefined);
          }),
        event,
      );
      await expect.poll(traces, { message: event }).toEqual(before);
    }
  });
}
