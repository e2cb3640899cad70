import { EventType } from '@ag-ui/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createEventReader } from './events';
import { toQuestion } from './interrupts';
import { createPresenter } from './presenter';
import { createThread, readThread, toStored } from './thread';

const SEEDED = { seed: 5, numRuns: 300 };

function play(events: unknown[]) {
  const shown: any[] = [];
  const host: any = {
    texts: { using: () => String },
    receive: ({ messagePayload }: any) => shown.push(messagePayload),
    revise() {},
    warn() {},
  };
  const thread = createThread();
  const presenter = createPresenter(host);
  events.forEach(createEventReader({ thread, host, presenter, onState() {} }));
  presenter.settle('done');
  return { thread, shown };
}

test('no JSON makes the reader throw', () => {
  const junk = fc.jsonValue({ maxDepth: 2 });
  const value = fc.oneof(fc.constantFrom('a', 'b', 'assistant', 'user'), junk);
  const fields =
    'messageId toolCallId parentMessageId entityId role delta patch content snapshot stepName name';
  const call = fc.record({ id: value, function: junk });
  const message = fc.record({
    id: value,
    role: value,
    content: value,
    toolCalls: fc.oneof(junk, fc.array(call)),
  });
  const event = fc.record(
    {
      type: fc.constantFrom(...Object.values(EventType)),
      messages: fc.oneof(junk, fc.array(message, { maxLength: 3 })),
      ...Object.fromEntries(fields.split(' ').map((name) => [name, value])),
    },
    { requiredKeys: ['type'] },
  );
  fc.assert(
    fc.property(fc.array(fc.oneof(event, event, junk)), junk, (events, anything) => {
      const { thread } = play(events);
      expect(readThread(toStored(thread))?.id).toBe(thread.id);
      expect(
        toQuestion({ id: 'i', message: anything, responseSchema: anything }, String).actions,
      ).toHaveLength(2);
    }),
    SEEDED,
  );
});

test('streamed text equals the text sent whole, however it is cut', () => {
  fc.assert(
    fc.property(fc.array(fc.string({ minLength: 1 }), { minLength: 1 }), (pieces) => {
      const { thread, shown } = play(pieces.map((delta) => ({ type: 'TEXT_MESSAGE_CHUNK', delta })));
      expect(thread.messages).toMatchObject([{ content: pieces.join('') }]);
      expect(shown.map(({ text }) => text)).toEqual([...pieces, pieces.join('')]);
    }),
    SEEDED,
  );
});

test('the thinking events from before 1.0 become reasoning', () => {
  const types = ['START', 'TEXT_MESSAGE_START', 'TEXT_MESSAGE_CONTENT', 'TEXT_MESSAGE_END', 'END'];
  const events = types.map((type) => ({
    type: `THINKING_${type}`,
    delta: type.endsWith('CONTENT') ? 'Hm' : undefined,
  }));
  expect(play(events).thread.messages).toMatchObject([{ role: 'reasoning', content: 'Hm' }]);
});
