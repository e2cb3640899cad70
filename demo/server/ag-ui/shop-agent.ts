import { randomUUID } from 'node:crypto';
import { setTimeout as pause } from 'node:timers/promises';
import type { RunAgentInput } from '@ag-ui/core';
import { asArray, asRecord } from '../../../src/model/json';
import { calls, finishes, result, says } from './events';
import type { Agent, AgentEvent } from './service';

const WORD_PAUSE = 35;

const MENU = `I’m the scripted agent of **Early Hours**. Try one of these:

- *Recommend a coffee*, to watch me reason and use a tool
- *Add it to my basket*, which changes the state that I share with the page
- *Cancel my order*, where I ask before I act
- *Deliver it*, for a form
- *What page is this?*, for a tool that the page runs
- *Fail*, for an error with a retry`;

const ADDRESS = {
  type: 'object',
  required: ['street', 'day'],
  properties: {
    street: { type: 'string', title: 'Street and number' },
    day: { type: 'string', title: 'Day', enum: ['Tuesday', 'Thursday', 'Saturday'] },
  },
};

function resumed({ interruptId, payload }: NonNullable<RunAgentInput['resume']>[number]): AgentEvent[] {
  const { approved, day } = asRecord(payload);
  if (approved) return [result(interruptId, 'cancelled'), ...says('Done. The order is cancelled.')];
  return says(typeof day === 'string' ? `Booked for **${day}**.` : 'All right, nothing has changed.');
}

function answer({ messages, resume, state, tools }: RunAgentInput): AgentEvent[] {
  const last = messages.at(-1);
  const id = randomUUID();
  if (resume?.[0] && last?.role !== 'user') return [...resumed(resume[0]), finishes()];
  if (last?.role === 'tool')
    return [...says(`The page tells me: ${JSON.stringify(last.content)}`), finishes()];
  if (typeof last?.content !== 'string') return [...says('Thanks, your file has arrived.'), finishes()];

  const text = last.content;
  if (/recommend/i.test(text)) {
    return [
      ...says(
        'No taste was named, so something mild is safest. I should check the stock first.',
        'REASONING',
      ),
      { type: 'STEP_STARTED', stepName: 'Looking through the shelves' },
      ...calls(id, 'check_stock', { product: 'Sunrise blend' }),
      result(id, '14 bags'),
      { type: 'STEP_FINISHED', stepName: 'Looking through the shelves' },
      ...says(
        'Try the **Sunrise blend**. It is mild and sweet, suits a filter or a press, and we have 14 bags left.',
      ),
      finishes(),
    ];
  }
  if (/basket/i.test(text)) {
    const basket = [...asArray(asRecord(state).basket), 'Sunrise blend'];
    const delta = [{ op: 'add', path: '/basket', value: basket }];
    return [
      { type: 'STATE_DELTA', delta },
      ...says(`Added. Bags in your basket: ${basket.length}.`),
      finishes(),
    ];
  }
  if (/cancel/i.test(text)) {
    const question = { id, reason: 'tool_call', toolCallId: id, message: 'Cancel your latest order?' };
    return [...calls(id, 'cancel_order', { order: 'latest' }), finishes(question)];
  }
  if (/deliver/i.test(text))
    return [finishes({ id, reason: 'input_required', message: 'Where and when?', responseSchema: ADDRESS })];
  if (/page/i.test(text)) {
    const tool = tools?.[0];
    return [...(tool ? calls(id, tool.name, {}) : says('This page has given me no tools.')), finishes()];
  }
  if (/fail/i.test(text)) return [{ type: 'RUN_ERROR', message: 'The grinder has jammed, as you asked.' }];
  return [...says(MENU), finishes()];
}

/** Follows a script: no model is behind it. A `pace` of 0 takes the pauses out. */
export function shopAgent(pace = 1): Agent {
  return async function* (input) {
    for (const event of answer(input)) {
      if (pace) await pause(WORD_PAUSE * pace);
      yield event;
    }
  };
}
