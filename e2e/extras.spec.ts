import { expect, expectAccessible, test } from './support/fixtures';

test.use({ permissions: ['clipboard-read', 'clipboard-write'] });

const ANSWER = 'Run **this**:\n\n```sh\necho "<a>" && ls\n```';
const clipboard = (page) => page.evaluate(() => navigator.clipboard.readText());

test('an answer has no tools unless the page asks', async ({ chat, bot }) => {
  await chat.start();
  bot.send(ANSWER);
  await expect(chat.lastMessage).toContainText('echo');
  await expect(chat.conversation.getByRole('button')).toHaveCount(0);
});

test('enableCopy copies a finished answer, or its code alone', async ({ chat, bot, page }) => {
  await chat.start({ enableCopy: true });
  bot.send({ type: 'textStream', streamId: 's', streamState: 'start', text: ANSWER });
  await expect(chat.lastMessage).toContainText('echo');
  await expect(chat.conversation.getByRole('button')).toHaveCount(0);
  bot.send({ type: 'textStream', streamId: 's', streamState: 'end', text: ANSWER });
  await chat.button('Copy the code').click();
  await expect.poll(() => clipboard(page)).toBe('echo "<a>" && ls');
  await chat.button('Copy the answer').click();
  await expect.poll(() => clipboard(page)).toMatch(/^Run this:\s+echo "<a>" && ls/);
  await expectAccessible(page);
});

test('enableFeedback reports each choice, and history keeps it', async ({ chat, bot }) => {
  await chat.start({ enableFeedback: true, enableLocalConversationHistory: true });
  bot.send('An answer', { msgId: 'm1' });
  for (const name of ['Good answer', 'Good answer', 'Poor answer']) await chat.button(name).click();
  expect((await chat.events('feedback')).map(({ rating, message }) => [rating, message.msgId])).toEqual([
    ['up', 'm1'],
    [null, 'm1'],
    ['down', 'm1'],
  ]);
  await chat.reload();
  await expect(chat.wrapper.getByRole('button', { pressed: true })).toHaveAccessibleName('Poor answer');
  expect(bot.frames).toEqual([]);
});

test('starterPrompts are offered until the visitor has spoken', async ({ chat, bot, page }) => {
  await chat.start({ starterPrompts: ['Where is <my> order?', 'Opening hours'] });
  bot.send('Welcome');
  await expectAccessible(page);
  await chat.button('Where is <my> order?').click();
  expect(await bot.nextPayload()).toEqual({ type: 'text', text: 'Where is <my> order?' });
  await expect(chat.button('Opening hours')).toHaveCount(0);
  await expect(chat.input).toBeFocused();
});
