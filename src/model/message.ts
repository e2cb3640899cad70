import type { ControlPayload } from './control-payloads';
import type { JsonObject } from './json';
import type { Payload } from './payloads';

export type MessagePayload = Payload | ControlPayload;

/** The envelope of everything that a visitor, a bot or an agent says. Further keys are kept as they come. */
export interface Message {
  messagePayload: MessagePayload;
  /** Marks a bot's or an agent's message. The visitor's messages have none. */
  source?: 'BOT' | 'AGENT';
  /** A repeated id is drawn once. */
  msgId?: string;
  userId?: string;
  /** `true` hides the typing indicator and `false` shows it; without it, the indicator hides. */
  endOfTurn?: boolean;
  /** When the message was sent, in epoch milliseconds. Set in history, and by back ends that replay their own. */
  date?: number;
  /** Shown, but never stored. */
  isTransient?: boolean;
  /** What the back end received before it was translated. Never stored. */
  raw?: unknown;
  [key: string]: unknown;
}

/** What goes to the server: a message, or a profile update that has no payload. */
export interface OutgoingMessage {
  messagePayload?: MessagePayload;
  profile?: JsonObject;
  userId?: string;
  [key: string]: unknown;
}

/** A live agent, as `channelExtensions.agentSession` and `setAgentDetails` describe one. */
export interface AgentDetails {
  name?: string;
  /** The address of a picture, or SVG markup. */
  avatarImage?: string;
  nameTextColor?: string;
  avatarTextColor?: string;
  avatarBackgroundColor?: string;
}
