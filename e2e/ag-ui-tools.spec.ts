import { calls, finishes, result, says } from '../demo/server/ag-ui/events';
import { HANG, test } from './support/ag-ui';
import { expect } from './support/fixtures';

const tools = [{ name: 'echo', description: 'Repeats a word', run: ({ word }) => word }];
const pending = (...pendingToolCallIds: string[]) => ({
  type: 'RUN_FINISHED',
  outcome: { type: 'success', pendingToolCallIds },
});
const resultsIn = ({ messages }) =>
  messages.filter(({ role }) => role === 'tool').map(({ content }) => content);

test('ids that an agent uses again in each run name new calls and messages', async ({ agent, chat }) => {
  await agent.start({ tools });
  for (const word of ['one', 'two']) {
    agent.plays(calls('call_0', 'echo', { word }), finishes());
    agent.plays({ type: 'TEXT_MESSAGE_CHUNK', messageId: 'msg_0', delta: `Got ${word}` }, finishes());
    await chat.say(`Say ${word}`);
    await expect(chat.lastMessage).toContainText(`Got ${word}`);
  }
  await expect(chat.part('activity-done')).toHaveCount(2);
  await chat.say('Thanks');
  const { messages } = await agent.input(4);
  expect(messages.map(({ content, toolCalls }) => content ?? toolCalls[0].function.arguments)).toEqual([
    ...['one', 'two'].flatMap((word) => [`Say ${word}`, `{"word":"${word}"}`, word, `Got ${word}`]),
    'Thanks',
  ]);
  expect(new Set(messages.map(({ id }) => id)).size).toBe(messages.length);
});

test('only the calls in pendingToolCallIds run, and one that the page lacks is answered', async ({
  agent,
  chat,
}) => {
  await agent.start({ tools });
  agent.plays(
    calls('a', 'echo', { word: 'skipped' }),
    calls('b', 'echo', { word: 'listed' }),
    calls('c', 'unknown', {}),
    pending('b', 'c'),
  );
  await chat.say('Go');
  expect(resultsIn(await agent.input(1))).toEqual(['listed', 'The page has no such tool.']);
});

test('a call that is approved by a typed word, and stated again, runs once', async ({ agent, chat }) => {
  await agent.start({ tools });
  const call = calls('c', 'echo', { word: 'done' });
  agent.plays(call, finishes({ id: 'sure', reason: 'tool_call', toolCallId: 'c', message: 'May I?' }));
  agent.plays(call, pending('c'));
  await chat.say('Go');
  await expect(chat.lastMessage).toContainText('May I?');
  await chat.say('yes.');
  expect(resultsIn(await agent.input(2))).toEqual(['done']);
  expect(agent.inputs[1].resume).toEqual([
    { interruptId: 'sure', status: 'resolved', payload: { approved: true } },
  ]);
  await expect(chat.part('activity-done')).toHaveCount(1);
});

test('a call that the server answered is not run by the page', async ({ agent, chat }) => {
  await agent.start({ tools });
  agent.plays(calls('c', 'echo', { word: 'page' }), result('c', 'server'), says('Done'), finishes());
  await chat.say('Go');
  await chat.say('Thanks');
  expect(resultsIn(await agent.input(1))).toEqual(['server']);
});

test('a run is over at RUN_FINISHED, though its stream stays open', async ({ agent, chat }) => {
  await agent.start({ tools, context: [{ description: 'Basket', value: { mugs: 2 } }] });
  agent.plays(calls('c', 'echo', { word: 'on' }), finishes(), HANG);
  await chat.say('Go');
  expect(resultsIn(await agent.input(1))).toEqual(['on']);
  expect(agent.inputs[0].context).toEqual([{ description: 'Basket', value: '{"mugs":2}' }]);
  await expect.poll(() => agent.abandoned).toBe(1);
});
