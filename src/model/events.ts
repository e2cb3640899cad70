import type { ClientAction } from './actions';
import type { CallEndReason, CallTransfer, OutgoingSms } from './call';
import type { ApplicationActionPayload, EventPayload } from './control-payloads';
import type { JsonObject } from './json';
import type { Message, OutgoingMessage } from './message';

/** The same numbers as `WebSocket.readyState`. */
export const Status = { connecting: 0, open: 1, closing: 2, closed: 3 } as const;
export type ConnectionStatus = (typeof Status)[keyof typeof Status];

type ApplicationAction = ApplicationActionPayload | ClientAction;

/** Every event, with what its listeners are given. */
export interface ChatEvents {
  ready: [];
  destroy: [];
  'message:received': [message: Message];
  'message:sent': [message: OutgoingMessage];
  message: [message: Message | OutgoingMessage];
  networkstatuschange: [status: ConnectionStatus];
  typing: [isTyping: boolean];
  unreadCount: [count: number];
  'widget:opened': [];
  'widget:closed': [];
  'widget:show': [];
  'widget:hide': [];
  'click:audiotoggle': [isOn: boolean];
  'click:erase': [];
  'click:voicetoggle': [isOn: boolean];
  chatlanguagechange: [languageTag: string | null];
  chatend: [];
  'tts:start': [];
  'tts:stop': [];
  /** An `outboundEvent` came. It raises `message:received` too. */
  'bot:event': [event: EventPayload];
  /** The back end's context variables, or an agent's shared state, changed. */
  'context:changed': [context: JsonObject];
  'call:start': [];
  'call:end': [reason: CallEndReason];
  /** Answer with `reportCallTransfer`. */
  'call:transfer': [transfer: CallTransfer];
  /** The page sends the message, or calls `reportSmsFailure`. */
  'call:sms': [sms: OutgoingSms];
  /** The keys whose tones the bot sends. */
  'call:tones': [keys: string];
  navigate: [action: ApplicationAction];
  query: [action: ApplicationAction];
  updateFields: [action: ApplicationAction];
  custom: [action: ApplicationAction];
  copyMessageText: [action: ClientAction];
}

export type Emit = <Name extends keyof ChatEvents>(name: Name, ...detail: ChatEvents[Name]) => void;
