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

test('twenty rounds of create and destroy, with a reconnect pending, leave nothing behind', async ({
  chat,
  bot,
  page,
  context,
}) => {
  await chat.load();
  await page.evaluate(watchTimers);
  const devtools = await context.newCDPSession(page);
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
