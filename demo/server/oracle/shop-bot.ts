import { setTimeout as pause } from 'node:timers/promises';
import { asRecord, type JsonObject } from '../../../src/model/json';
import type { Message } from '../../../src/model/message';
import { agentAnswer, handOver } from '../shop/agent';
import { answer, asksForAgent, suggest } from '../shop/answers';
import type { Bot, Client } from './bot';
import { keyOf } from './clients';

const SPOKEN_TYPES: unknown[] = ['text', 'postback', 'attachment', 'location', 'formSubmission'];

/** Milliseconds before a message, so that the shop seems to type. */
function delayBefore({ source, messagePayload: { type } }: Message): number {
  if (type === 'textStream') return 35;
  return source === 'AGENT' && type === 'text' ? 1200 : 250;
}

/** The shop, behind Oracle's protocol. A `pace` of 0 answers at once. */
export function shopBot(pace = 1): Bot {
  const withAgent = new Map<string, { sawTyping: boolean }>();
  const replies = new WeakMap<Client, Promise<void>>();

  function replyTo(payload: JsonObject, client: Client): Message[] {
    const key = keyOf(client);
    const session = withAgent.get(key);
    if (payload.type === 'closeSession' || payload.postback) withAgent.delete(key);
    if (session && payload.status === 'RESPONDING') session.sawTyping = true;
    if (!SPOKEN_TYPES.includes(payload.type)) return [];

    const staysWithAgent = session && withAgent.has(key);
    if (!staysWithAgent && !asksForAgent(payload)) {
      return answer(payload, client.origin).map((messagePayload) => ({ messagePayload }));
    }
    withAgent.set(key, { sawTyping: false });
    return staysWithAgent ? agentAnswer(payload, session.sawTyping) : handOver();
  }

  async function deliver(messages: Message[], client: Client): Promise<void> {
    for (const message of messages) {
      await pause(delayBefore(message) * pace);
      if (client.signal.aborted) return;
      client.send(message.messagePayload, { ...message, endOfTurn: message === messages.at(-1) });
    }
  }

  return {
    suggest,
    receive(frame, client) {
      const messages = replyTo(asRecord(frame.messagePayload), client);
      // One reply at a time, so that a quick second question does not cut into the first answer.
      const reply = Promise.resolve(replies.get(client)).then(() => deliver(messages, client));
      replies.set(client, reply);
      return reply;
    },
  };
}
