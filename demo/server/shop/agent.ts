import { asRecord, asText, type JsonObject } from '../../../src/model/json';
import type { AgentDetails, Message } from '../../../src/model/message';
import { goTo, quote, say } from './topic';

const AGENT: AgentDetails = {
  name: 'Shop support',
  avatarBackgroundColor: '#2f5d50',
  avatarTextColor: '#fff',
};

function typing(status: 'RESPONDING' | 'LISTENING'): Message {
  const messagePayload = { type: 'status', status, channelExtensions: { agentSession: AGENT } } as const;
  return { source: 'AGENT', messagePayload };
}

function agentSays(text: string): Message[] {
  const globalActions = [goTo('menu', {}, 'Back to Pip')];
  const messagePayload = say(text, { globalActions, channelExtensions: { agentSession: AGENT } });
  return [typing('RESPONDING'), { source: 'AGENT', messagePayload }];
}

export function handOver(): Message[] {
  return [
    { messagePayload: say('One moment, I’ll fetch someone.') },
    ...agentSays('Shop support here (a script, in this demo). What can I help with?'),
  ];
}

/** `sawTyping` tells whether the visitor's typing status came before this message. */
export function agentAnswer(payload: JsonObject, sawTyping: boolean): Message[] {
  const said = asText(payload.text ?? asRecord(payload.attachment).title);
  const opening = sawTyping ? 'I saw you typing. ' : '';
  return agentSays(
    `${opening}I’ve noted ${said ? `“${quote(said.slice(0, 200))}”` : 'that'}. Anything else?`,
  );
}
