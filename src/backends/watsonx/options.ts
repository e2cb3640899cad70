import type { JsonObject } from '../../model/json';
import type { AgentDetails, OutgoingMessage } from '../../model/message';
import type { Payload } from '../../model/payloads';
import type { HttpOptions } from '../http-client';

/** The page's means to put a live agent in the assistant's place. */
export interface Handover {
  /** The bot's summary for the agent. It is not meant for the visitor. */
  readonly messageToAgent: string | undefined;
  /** The response's `transfer_info`, for routing. */
  readonly transferInfo: unknown;
  /** The page was loaded again during this hand-over, so the visitor has an agent already. */
  readonly isResumed: boolean;
  /** From now on, the visitor's messages go to `onMessage` and not to the assistant. */
  takeOver(onMessage: (message: OutgoingMessage) => void | Promise<void>): void;
  /** Shows a message of the agent's. */
  say(message: string | Payload, agent?: AgentDetails): void;
  setTyping(isTyping: boolean): void;
  /** Gives the conversation back to the assistant. */
  handBack(): void;
}

/** IBM watsonx Assistant, over its v2 API. `url` is the service instance's address, or the site's proxy. */
export interface WatsonxOptions extends HttpOptions {
  type: 'watsonx';
  assistantId?: string;
  /** With both ids, paths take the long form. With one, they take the older, short form. */
  environmentId?: string;
  /** @default '2024-08-25' */
  version?: string;
  /** Keeps the context in the browser and makes no session. @default false */
  stateless?: boolean;
  /** Shows answers while they are written. @default false */
  stream?: boolean;
  /** Sent with the first message, in the API's own form: `{ skills: { 'actions skill': { skill_variables } } }`. */
  context?: JsonObject;
  /** The page's client actions, by name. What one gives goes to the assistant in the action's result variable. */
  actions?: Record<string, (parameters: JsonObject) => unknown>;
  /** Called for `connect_to_agent`, and again after a reload. Give `true` if an agent is available. @default none is */
  onHandover?(handover: Handover): boolean | Promise<boolean>;
}
