import { expect, test } from 'vitest';
import { answer, asksForAgent, suggest } from './answers';
import { goTo, LABELS, type TopicName } from './topic';

const ORIGIN = 'http://shop.test';
const topics = Object.keys(LABELS) as TopicName[];
const withoutIds = (payloads: unknown) => JSON.stringify(payloads).replace(/"streamId":"[^"]+"/g, '');

test.each(topics.filter((topic) => suggest('').includes(LABELS[topic])))(
  'typing the suggestion for %s does what its button does',
  (topic) => {
    const typed = { type: 'text', text: LABELS[topic] };
    expect(asksForAgent(typed)).toBe(topic === 'agent');
    if (topic === 'agent') return;
    expect(withoutIds(answer(typed, ORIGIN))).toBe(withoutIds(answer({ ...goTo(topic) }, ORIGIN)));
  },
);

test.each([null, '__proto__', -1e9, [], { toString: 1 }])(
  'every topic answers when each value is %j',
  (odd) => {
    for (const topic of [...topics, odd]) {
      const values = { id: odd, number: odd, start: odd, stars: odd, name: odd, guests: odd, size: odd };
      const payload = { type: 'formSubmission', postback: { topic, ...values }, submittedFields: values };
      expect(answer(payload, ORIGIN)).not.toEqual([]);
    }
  },
);
