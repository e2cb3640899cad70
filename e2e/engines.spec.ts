import { startFirefox, startWebKit } from './support/engines';
import { expect, file, test } from './support/fixtures';
import { hostPage } from './support/host-page';

const card = (title) => ({
  title,
  imageUrl: '/products/mug.svg',
  actions: [{ type: 'postback', label: `Buy ${title}`, postback: title }],
});

const RUNS = [
  ['Firefox', startFirefox, 'classic'],
  ['Firefox', startFirefox, 'cdn'],
  ['WebKit', startWebKit, 'classic'],
  ['WebKit', startWebKit, 'cdn'],
] as const;

for (const [name, start, build] of RUNS) {
  test(`${name}, with the ${build} build, holds a conversation with cards, a form, a stream and a reconnect`, async ({
    server,
    bot,
  }) => {
    const settings = {
      URI: server.host,
      channelId: 'c',
      userId: 'u',
      enableSecureConnection: false,
      reconnectInterval: 0.1,
    };
    const script = `window.faults = [];
      for (const type of ['error', 'unhandledrejection', 'securitypolicyviolation']) {
        addEventListener(type, (event) => faults.push(type + ' ' + (event.message ?? event.reason ?? event.violatedDirective)));
      }
      addEventListener('load', () => (window.Bots = new WebSDK(${JSON.stringify(settings)})).connect());`;
    server.mount(file('/start.js', script));
    hostPage(server.port, { build, head: '<script src="/start.js"></script>' }).forEach(server.mount);

    const engine = await start();
    const shown = () => engine.evaluate(`document.querySelector('.oda-chat-conversation').innerText`);
    const isAtRest = () =>
      engine.evaluate('document.getAnimations().every((motion) => motion.playState !== "running")');
    async function click(selector) {
      await expect.poll(isAtRest).toBe(true);
      await engine.click(selector);
    }
    async function say(text) {
      await engine.type('.oda-chat-user-input', text);
      await click('.oda-chat-button-send');
      expect(await bot.nextPayload()).toEqual({ type: 'text', text });
    }

    try {
      await engine.goto(`${server.origin}/host.html`);
      await click('.oda-chat-button');
      await expect.poll(() => engine.evaluate(`!!document.querySelector('.oda-chat-expanded')`)).toBe(true);
      await expect.poll(isAtRest).toBe(true);
      await say('Hello');
      expect(await engine.evaluate(`document.querySelector('.oda-chat-widget').offsetWidth`)).toBe(375);

      bot.send({ type: 'card', layout: 'horizontal', cards: [card('mug'), card('kettle')] });
      await expect.poll(shown).toContain('Buy kettle');
      await click('.oda-chat-card-actions button');
      expect(await bot.nextPayload()).toMatchObject({ postback: 'mug' });

      bot.send({
        type: 'editForm',
        fields: [
          { displayType: 'numberInput', id: 'count', label: 'How many', required: true },
          { displayType: 'datePicker', id: 'day', label: 'Day', defaultValue: '2027-03-01' },
        ],
        actions: [{ type: 'submitForm', label: 'Order' }],
      });
      await expect.poll(shown).toContain('How many');
      await engine.type('.oda-chat-conversation input', '2');
      await click('.oda-chat-form-actions button');
      expect(await bot.nextPayload()).toMatchObject({ submittedFields: { count: 2, day: '2027-03-01' } });

      const stream = (streamState, text) =>
        bot.send({ type: 'textStream', streamId: 's', streamState, text });
      stream('start', 'It is **on its');
      await expect.poll(shown).toContain('It is on its');
      stream('end', 'It is **on its way**. <img src="/products/mug.svg" onload="faults.push(1)">');
      await expect
        .poll(() => engine.evaluate(`document.querySelector('.oda-chat-message-text strong').textContent`))
        .toBe('on its way');

      bot.drop();
      await expect.poll(() => bot.connections).toHaveLength(2);
      await say('Thanks');
      expect(await engine.evaluate('faults')).toEqual([]);
    } finally {
      await engine.close();
    }
  });
}
