import type { Handover } from '../src/backends/watsonx/options';
import { expect } from './support/fixtures';
import { test, text } from './support/watsonx';

const AGENT = {
  response_type: 'connect_to_agent',
  message_to_human_agent: 'Wants a refund',
  agent_available: { message: 'Hold on' },
  agent_unavailable: { message: 'Nobody is in' },
};

test('with no hook, no agent is available, and the developer is told why', async ({
  chat,
  assistant,
  guard,
}) => {
  assistant.willSay(AGENT);
  await assistant.start();
  await expect(chat.botMessages).toContainText(['Nobody is in']);
  await expect(chat.conversation).not.toContainText('Wants a refund');
  expect(guard.warnings.join()).toContain('backend.onHandover');
});

test('the page takes over as the agent, and hands back', async ({ chat, assistant }) => {
  assistant.willSay(AGENT);
  await assistant.start({
    onHandover(desk: Handover) {
      desk.takeOver(() => {
        desk.say(`I read: ${desk.messageToAgent}`, { name: 'Shop support' });
        desk.handBack();
      });
      return true;
    },
  });
  await expect(chat.lastMessage).toContainText('Hold on');
  await chat.say('For the agent');
  await expect(chat.lastMessage).toContainText('I read: Wants a refund');
  await expect(chat.conversation).toContainText('Shop support');
  await chat.say('For the bot');
  await expect.poll(() => assistant.heard.map((input) => input.text)).toEqual(['', 'For the bot']);
});

test('the outcome is a message like any other, and stands before the agent’s first words', async ({
  chat,
  assistant,
}) => {
  assistant.willSay(AGENT);
  await assistant.start({ onHandover: (desk: Handover) => (desk.say('Hello'), true) });
  await expect(chat.part('message-text')).toHaveText(['Hold on', 'Hello']);
  await expect(chat.part('activity-running')).toHaveCount(0);
  expect(await chat.events('message:received')).toContainEqual(
    expect.objectContaining({ messagePayload: { type: 'text', text: 'Hold on' } }),
  );
});

test('a hand-over outlasts a disconnect and a reload, until the agent has left', async ({
  chat,
  assistant,
  page,
}) => {
  assistant.willSay(AGENT);
  function onHandover(desk: Handover) {
    desk.takeOver(() => desk.say(`${desk.isResumed ? 'Again' : 'First'}: ${desk.messageToAgent}`));
    return !sessionStorage.hasLeft;
  }
  await assistant.start({ onHandover }, { enableLocalConversationHistory: true });
  await expect(chat.lastMessage).toContainText('Hold on');
  await chat.call('disconnect');
  await chat.call('connect');
  await chat.say('One');
  await expect(chat.lastMessage).toContainText('First');
  await chat.reload();
  await chat.say('Two');
  await expect(chat.part('message-text')).toHaveText([
    'Hold on',
    'One',
    'First: Wants a refund',
    'Two',
    'Again: Wants a refund',
  ]);

  await page.evaluate('sessionStorage.hasLeft = true');
  await chat.reload();
  await expect(chat.lastMessage).toContainText('Nobody is in');
  await chat.reload();
  await chat.say('For the bot');
  await expect.poll(() => assistant.heard.map((input) => input.text)).toEqual(['', 'For the bot']);
  await expect(chat.botMessages.filter({ hasText: 'Nobody is in' })).toHaveCount(1);
});

test('a hook that never answers does not reach into the next conversation', async ({
  chat,
  assistant,
  page,
}) => {
  assistant.willSay(AGENT);
  assistant.willSay(text('Welcome'));
  await assistant.start({
    onHandover: (desk: Handover) => new Promise(() => Object.assign(window, { desk })),
  });
  await expect(chat.part('activity-running')).toBeVisible();
  await chat.call('restartChat');
  await expect(chat.lastMessage).toContainText('Welcome');
  await page.evaluate(`desk.takeOver(() => {}), desk.say('Too late')`);
  await chat.say('For the bot');
  await expect.poll(() => assistant.heard.at(-1)?.text).toBe('For the bot');
  await expect(chat.botMessages).toHaveText([/Welcome/]);
});
