import { signal, type ReadonlySignal } from '@preact/signals-core';
import { asRecord, asText, isRecord, parseJson } from '../model/json';
import type { AgentDetails, Message } from '../model/message';
import { extensionsOf } from '../model/read-message';
import type { History } from './history/history';

const AGENT_KEY = 'agent-details';
const AVATAR_KEY = 'user-avatar';

/** Who is talking, besides the bot. */
export interface People {
  /** The live agent who has the conversation. */
  readonly agent: ReadonlySignal<AgentDetails | undefined>;
  /** From `setUserAvatar`: an address or SVG markup. */
  readonly userAvatar: ReadonlySignal<string | undefined>;
  /** Adds to what is known of the agent. `undefined` hands back to the bot. */
  updateAgent(details: AgentDetails | undefined): void;
  setUserAvatar(avatar: string | undefined): void;
  /** Follows hand-overs, and gives the agent who wrote a message. */
  noteSpeaker(message: Message): AgentDetails | undefined;
  /** Reads the present user's values from history. With `keepsPresent`, values already set stand. */
  restore(keepsPresent: boolean): void;
}

/** Only texts are kept: the details come from a server, a page or storage. */
export function readAgent(value: unknown): AgentDetails {
  return Object.fromEntries(
    Object.entries(asRecord(value)).filter(([, detail]) => typeof detail === 'string'),
  );
}

export function createPeople(history: History): People {
  const agent = signal<AgentDetails>();
  const userAvatar = signal<string>();
  /** Details that the page gave ahead of a hand-over outlast the bot's own messages. */
  let hasAgentSpoken = false;

  function setAgent(details: AgentDetails | undefined): void {
    const text = JSON.stringify(details) as string | undefined;
    if (text === JSON.stringify(agent.peek())) return;
    agent.value = details;
    history.keep(AGENT_KEY, text);
  }

  return {
    agent,
    userAvatar,
    updateAgent: (details) => setAgent(details && { ...agent.peek(), ...readAgent(details) }),
    setUserAvatar(avatar) {
      userAvatar.value = avatar;
      history.keep(AVATAR_KEY, avatar);
    },
    noteSpeaker({ source, messagePayload }) {
      const isAgent = source === 'AGENT';
      if (isAgent) {
        const { agentSession, agentName } = extensionsOf(messagePayload);
        const told = readAgent(agentSession ?? { name: asText(agentName) });
        const known = agent.peek();
        const isAnother = hasAgentSpoken && told.name && told.name !== known?.name;
        setAgent({ ...(isAnother ? {} : known), ...told });
      } else if (hasAgentSpoken) setAgent(undefined);
      hasAgentSpoken = isAgent;
      return isAgent ? agent.peek() : undefined;
    },
    restore(keepsPresent) {
      const stored = parseJson(history.recall(AGENT_KEY));
      hasAgentSpoken = isRecord(stored);
      agent.value = (keepsPresent && agent.peek()) || (hasAgentSpoken ? readAgent(stored) : undefined);
      userAvatar.value = (keepsPresent && userAvatar.peek()) || history.recall(AVATAR_KEY);
    },
  };
}
