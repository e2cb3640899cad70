import { dialoxService } from '../demo/server/dialox/service';
import { dialoxShopBot } from '../demo/server/dialox/shop-bot';
import { test } from './support/dialox';
import { expect, expectAccessible } from './support/fixtures';

test('a visitor joins, types and takes a quick reply', async ({ chat, dialox, page }) => {
  await dialox.start();
  expect(dialox.joins).toMatchObject([
    {
      topic: 'bot:shop~main',
      user_id: 'test-user',
      span: null,
      context: { user: { extra: { browser_locale: 'en_US' } } },
    },
  ]);
  await chat.say('Hello');
  expect(await dialox.next()).toEqual({
    type: 'user_message',
    payload: { text: 'Hello', input_type: 'keyboard' },
  });
  dialox.say('text', {
    message: '**Pick** (Al)[sub:"aluminum"] [1s] <b>now</b>',
    quick_replies: [{ content_type: 'text', title: '*Sales*' }],
  });
  await expect(chat.lastMessage).toContainText('Pick Al <b>now</b>');
  await expectAccessible(page);
  await chat.button('Sales').press('Enter');
  expect(await dialox.next()).toEqual({
    type: 'user_message',
    payload: { text: 'Sales', input_type: 'touch' },
  });
  await expect(chat.button('Sales')).toHaveCount(0);
  dialox.say('text', { message: 'Sales here' }, { as: { first_name: 'Robin' } });
  await expect(chat.conversation).toContainText('Robin');
  await expect(chat.userMessages).toHaveCount(2);
  await expect(chat.input).toBeFocused();
});

test('template buttons send their events', async ({ chat, dialox, page }) => {
  await dialox.start({ disablePastActions: 'none' });
  const template = (template_type: string, rest: object): unknown =>
    dialox.say('template', { template_type, ...rest });
  template('buttons', { text: 'Choose', buttons: [{ type: 'postback', title: 'Help', payload: 'help' }] });
  template('gallery', {
    elements: [
      { title: 'Mug', buttons: [{ type: 'event', title: 'Add', event: 'add', payload: { id: 1 } }] },
    ],
  });
  template('list', {
    elements: [{ title: 'Kettle', default_action: { type: 'postback', payload: 'kettle' } }],
  });
  template('card', { card: { title: 'Beans', subtitle: 'Fresh' } });
  template('text', { text: 'Hi {{1}}{{2}}!', parameters: { 1: 'Pat' } });
  await expect(chat.conversation).toContainText(/Beans.*Fresh.*Hi Pat!/);
  await expectAccessible(page);
  await chat.button('Help').click();
  await chat.button('Add').click();
  await chat.button(/Kettle/).press('Enter');
  await expect
    .poll(() => dialox.actions)
    .toEqual(
      [
        ['help', {}],
        ['add', { id: 1 }],
        ['kettle', {}],
      ].map(([name, payload]) => ({ type: 'user_event', payload: { name, payload } })),
    );
});

test('typing, emit, reactions and deletions take effect', async ({ chat, dialox }) => {
  await dialox.start();
  dialox.conversation.push('typing', { payload: true });
  await expect(chat.typingCue).toBeVisible();
  const id = dialox.say('text', { message: 'Soon gone' });
  dialox.say('text', { message: 'A note for staff' }, { visibility: 'internal' });
  dialox.say('reaction', { action_id: id, emoji: '🎉' });
  await expect(chat.lastMessage).toContainText(/Soon gone.*🎉/);
  await expect(chat.typingCue).toBeHidden();
  dialox.say('text', null, { id });
  await expect(chat.botMessages).toHaveCount(0);

  await chat.say('Nice');
  await dialox.next();
  dialox.say('reaction', { action_id: dialox.conversation.actions.at(-1)?.id, emoji: '👍' });
  await expect(chat.userMessages).toContainText(['👍']);

  dialox.conversation.push('emit', { event: 'hide_input', payload: true });
  await expect(chat.input).toBeHidden();
  expect(await chat.events('bot:event')).toMatchObject([{ eventType: 'hide_input', eventData: true }]);
});

test('a delay holds the next message back, but adds nothing to a pause that has passed', async ({
  chat,
  dialox,
  page,
}) => {
  await page.clock.install();
  await dialox.start();
  await page.clock.pauseAt(Date.now() + 5000);
  const heard = async (): Promise<number> => (await chat.events('message:received')).length;
  dialox.say('text', { message: 'One' }, { delay: 3000 });
  dialox.say('text', { message: 'Two' }, { delay: 3000 });
  await expect.poll(heard).toBe(1);
  await page.clock.runFor(2900);
  expect(await heard()).toBe(1);
  await page.clock.runFor(3200);
  await expect.poll(heard).toBe(2);
  await page.clock.runFor(3000);
  dialox.say('text', { message: 'Three' }, { delay: 'infinity' });
  dialox.say('text', { message: 'Four' });
  await expect.poll(heard).toBe(4);
});

test('a file, a location and an event reach the bot', async ({ chat, dialox, page }) => {
  await dialox.start();
  dialox.say('text', {
    message: 'Your receipt?',
    quick_replies: [{ content_type: 'file', title: 'Attach' }],
  });
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), chat.button('Attach').click()]);
  await chooser.setFiles({ name: '請求書.pdf', mimeType: 'application/pdf', buffer: Buffer.from('bytes') });
  const action = await dialox.next();
  expect(action).toMatchObject({ type: 'user_attachment', payload: { type: 'file', caption: '請求書.pdf' } });
  const { url } = action?.payload as { url: string };
  expect(await (await fetch(url)).text()).toBe('bytes');
  dialox.conversation.push('invalid_file', { url });
  await expect(chat.userMessages).toHaveCount(0);
  await expect(chat.lastMessage).toContainText('wasn’t accepted');

  await chat.call('sendMessage', { type: 'location', location: { latitude: 1, longitude: 2 } });
  expect(await dialox.next()).toEqual({ type: 'user_location', payload: { lat: 1, lon: 2 } });
  await chat.call('sendMessage', { type: 'inboundEvent', eventType: '$presence', eventData: 'away' });
  expect(await dialox.next()).toEqual({
    type: 'user_event',
    payload: { name: '$presence', payload: 'away' },
  });
});

test('the demo bot greets and answers', async ({ chat, dialox, server }) => {
  server.mount(dialoxService(dialoxShopBot(0)));
  await dialox.start();
  await chat.button('Products').click();
  await chat.button('Add to basket').first().click();
  await expect(chat.lastMessage).toContainText('Stoneware mug is in your basket');
});

test('a list’s sections are headed once each', async ({ chat, dialox, page }) => {
  await dialox.start();
  const elements = [
    ['Cups', 'Mug'],
    ['Cups', 'Glass'],
    ['Pots', 'Kettle'],
  ].map(([section, title]) => ({ section, title, default_action: { type: 'postback', payload: title } }));
  dialox.say('template', { template_type: 'list', elements });
  await expect(chat.lastMessage).toContainText('CupsMugGlassPotsKettle');
  await expectAccessible(page);
  await chat.button('Kettle').click();
  expect(await dialox.next()).toMatchObject({ payload: { name: 'Kettle' } });
});

test('quick replies go when the bot says more', async ({ chat, dialox }) => {
  await dialox.start();
  dialox.say('text', { message: 'Tea?', quick_replies: [{ content_type: 'text', title: 'Please' }] });
  await expect(chat.button('Please')).toBeVisible();
  dialox.say('text', { message: 'We have run out' });
  await expect(chat.button('Please')).toHaveCount(0);
});

test('the bot hears of a link that is opened, from a text or a button', async ({ chat, dialox, server }) => {
  await dialox.start();
  const url = `${server.origin}/logo.svg`;
  const buttons = [{ type: 'web_url', title: 'Open', url }];
  dialox.say('template', { template_type: 'buttons', text: `Our [logo](${url})`, buttons });
  for (const name of ['logo', 'Open']) {
    await chat.lastMessage.getByText(name, { exact: true }).click();
    expect(await dialox.next()).toEqual({
      type: 'event',
      payload: { name: '$link_click', payload: { url, via: 'web' } },
    });
  }
  expect(dialox.actions).toHaveLength(2);
});
