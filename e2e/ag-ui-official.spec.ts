import { HttpAgent } from '@ag-ui/client';
import { calls, finishes, result, says } from '../demo/server/ag-ui/events';
import { test } from './support/ag-ui';
import { expect } from './support/fixtures';

const STREAMS = {
  'text and tools under one parent': [
    { type: 'TEXT_MESSAGE_START', messageId: 'm', name: 'Clerk' },
    { type: 'TEXT_MESSAGE_CONTENT', messageId: 'm', delta: 'Looking' },
    { type: 'TEXT_MESSAGE_END', messageId: 'm' },
    { type: 'TOOL_CALL_START', toolCallId: 'a', toolCallName: 'find', parentMessageId: 'm' },
    { type: 'TOOL_CALL_ARGS', toolCallId: 'a', delta: '{"q":' },
    { type: 'TOOL_CALL_ARGS', toolCallId: 'a', delta: '1}' },
    { type: 'TOOL_CALL_END', toolCallId: 'a' },
    ...calls('b', 'count', {}),
    ...says('Meanwhile'),
    result('b', '2'),
    result('a', '1'),
  ],
  chunks: [
    { type: 'REASONING_MESSAGE_CHUNK', messageId: 'r', delta: 'Hm' },
    { type: 'TEXT_MESSAGE_CHUNK', messageId: 'm', delta: 'Grüße ' },
    { type: 'TEXT_MESSAGE_CHUNK', delta: '🙂' },
    { type: 'TEXT_MESSAGE_CHUNK', messageId: 'n', delta: 'Next' },
    { type: 'TOOL_CALL_CHUNK', toolCallId: 'a', toolCallName: 'find', delta: '{' },
    { type: 'TOOL_CALL_CHUNK', delta: '}' },
    result('a', 'found'),
    { type: 'REASONING_ENCRYPTED_VALUE', subtype: 'message', entityId: 'r', encryptedValue: 'x' },
    { type: 'REASONING_ENCRYPTED_VALUE', subtype: 'tool-call', entityId: 'a', encryptedValue: 'y' },
  ],
  'state and activities': [
    { type: 'STATE_SNAPSHOT', snapshot: { list: [1, 2], old: true } },
    {
      type: 'STATE_DELTA',
      delta: [
        { op: 'test', path: '/old', value: true },
        { op: 'add', path: '/list/1', value: 9 },
        { op: 'copy', from: '/list', path: '/a~1b' },
        { op: 'move', from: '/old', path: '/new' },
        { op: 'replace', path: '/list/0', value: null },
        { op: 'remove', path: '/list/2' },
      ],
    },
    { type: 'ACTIVITY_SNAPSHOT', messageId: 'p', activityType: 'plan', content: { done: 0 } },
    {
      type: 'ACTIVITY_DELTA',
      messageId: 'p',
      activityType: 'plan',
      patch: [{ op: 'replace', path: '/done', value: 1 }],
    },
  ],
  'a snapshot of the messages': [
    ...says('Thinking', 'REASONING'),
    ...says('Draft'),
    {
      type: 'MESSAGES_SNAPSHOT',
      messages: [
        { id: 'u', role: 'user', content: 'One' },
        { id: 'm', role: 'assistant', content: 'Final' },
      ],
    },
  ],
};

for (const [name, events] of Object.entries(STREAMS)) {
  test(`the official client sends the same next request after ${name}`, async ({ agent, chat, server }) => {
    await agent.start();
    agent.plays(events, says('The end'), finishes());
    await chat.say('One');
    await expect(chat.lastMessage).toContainText('The end');
    await chat.say('Two');
    const ours = await agent.input(1);

    const [{ threadId, messages: initialMessages }] = agent.inputs;
    const official = new HttpAgent({ url: `${server.origin}/ag-ui`, threadId, initialMessages });
    const messageId = ours.messages.at(-2).id;
    agent.plays(
      events,
      says('The end').map((event) => ({ ...event, messageId })),
      finishes(),
    );
    await official.runAgent();
    official.addMessage(ours.messages.at(-1));
    await official.runAgent({ runId: ours.runId });
    expect(ours).toEqual(agent.inputs[3]);
  });
}
