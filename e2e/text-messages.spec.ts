import { expect, expectAccessible, test } from './support/fixtures';

test('header, text, footer, footer form and the AI mark stand in order', async ({ chat, bot, page }) => {
  await chat.start();
  bot.send({
    type: 'text',
    headerText: 'Your **order**',
    text: 'It ships today.',
    footerText: 'Anything else?',
    footerForm: { fields: [{ displayType: 'text', label: 'Carrier', value: 'Post' }] },
    llmGenerated: true,
  });
  await expect(chat.part('message-bubble')).toHaveText(['Your order', 'It ships today.', 'Anything else?']);
  await expect(chat.part('message-header').locator('strong')).toHaveText('order');
  await expect(chat.lastMessage).toContainText(/Anything else\?.*Carrier.*Post.*Written by AI/s);
  await expectAccessible(page);
});

test('what the visitor typed stays text, in a bubble of its own colours', async ({ chat, bot }) => {
  await chat.start({
    colors: { userMessageBackground: '#000080', userText: '#ffffff', userLinks: '#ffff00' },
  });
  const text = '<b>hi</b> **there**\n5. https://shop.example/a';
  await chat.say(text);
  expect(await bot.nextPayload()).toEqual({ type: 'text', text });
  const bubble = chat.userMessages.locator('.oda-chat-message-bubble');
  expect(await bubble.innerText()).toBe(text);
  await expect(bubble).toHaveCSS('background-color', 'rgb(0, 0, 128)');
  await expect(bubble.getByRole('link')).toHaveCSS('color', 'rgb(255, 255, 0)');
});

test('a stream grows in one bubble, and its actions come with its end', async ({ chat, bot }) => {
  await chat.start();
  const stream = { type: 'textStream', streamId: 's' };
  bot.send({ ...stream, streamState: 'start', text: 'One ' }, { endOfTurn: false });
  bot.send({ ...stream, streamState: 'running', text: 'two ' }, { endOfTurn: false });
  await expect(chat.part('message-text')).toHaveText(['One two']);
  const actions = [{ type: 'postback', label: 'More', postback: 'more' }];
  bot.send({ ...stream, streamState: 'end', text: 'One two three', actions });
  await expect(chat.part('message-text')).toHaveText(['One two three']);
  await chat.button('More').click();
  expect(await bot.nextPayload()).toEqual({ type: 'postback', text: 'More', postback: 'more' });
});

test('a stream that is cut keeps its text and says so', async ({ chat, bot }) => {
  await chat.start();
  bot.send(
    { type: 'textStream', streamId: 's', streamState: 'start', text: 'Half an' },
    { endOfTurn: false },
  );
  await expect(chat.lastMessage).toContainText('Half an');
  bot.drop();
  await expect(chat.lastMessage).toContainText(/Half an\s*This answer was cut short\./);
});

test('an embedded action runs from the text, once', async ({ chat, bot }) => {
  await chat.start();
  bot.send({
    type: 'text',
    text: 'You can <span class="embeddedAction" id="track">track it</span>.',
    embeddedActions: [{ id: 'track', type: 'postback', label: 'Track', postback: 'track' }],
  });
  await chat.button('track it').press('Enter');
  await expect(chat.button('track it')).toBeDisabled();
  await chat.button('track it').press('Enter');
  await chat.say('done');
  expect(await bot.nextPayload()).toEqual({ type: 'postback', text: 'Track', postback: 'track' });
  expect(await bot.nextPayload()).toEqual({ type: 'text', text: 'done' });
});

test('errors and unknown types get a note, and the conversation goes on', async ({ chat, bot, page }) => {
  await chat.start();
  bot.send({ type: 'error', errorMessage: 'The shop is closed.' });
  bot.send({ type: 'error' });
  bot.send({ type: 'unsupported', reason: 'tooLarge' });
  bot.send({ type: 'unsupported', reason: 'tooFast' });
  bot.send({ type: 'hologram', actions: [{ type: 'postback', label: 'Skip', postback: 'skip' }] });
  await expect(chat.botMessages).toContainText([
    'The shop is closed.',
    'Something went wrong.',
    'too large',
    'too fast',
    'can’t be shown',
  ]);
  await expectAccessible(page);
  await chat.button('Skip').click();
  expect(await bot.nextPayload()).toMatchObject({ postback: 'skip' });
});

test('the words of an agent type are shown as text', async ({ chat, bot }) => {
  await chat.start();
  bot.send({ type: 'agentJoined', text: 'Ana has joined' });
  bot.send({ type: 'agent', text: 'How can I help?' });
  await expect(chat.botMessages).toHaveText(['Ana has joined', 'How can I help?']);
});
