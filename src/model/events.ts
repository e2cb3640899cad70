import type { ClientAction } from './actions';
import type { CallEndReason, CallTransfer, OutgoingSms } from './call';
import type { ApplicationActionPayload, EventPayload } from './control-payloads';
import type { ErrorCode } from './errors';
import type { JsonObject } from './json';
import type { Message, OutgoingMessage } from './message';

/** The same numbers as `WebSocket.readyState`. */
export const Status = { connecting: 0, open: 1, closing: 2, closed: 3 } as const;
export type ConnectionStatus = (typeof Status)[keyof typeof Status];

type ApplicationAction = ApplicationActionPayload | ClientAction;

/** Every event, with what its listeners are given. */
export interface ChatEvents {
  /** Once, when the first connection opens. */
  ready: [];
  /** `destroy()` has removed the chat. */
  destroy: [];
  /** A message came from the bot or an agent. */
  'message:received': [message: Message];
  /** A message of the visitor's has left. */
  'message:sent': [message: OutgoingMessage];
  /** A message was refused or not confirmed, or its answer broke off. `reason` is for the developer. */
  'message:failed': [failure: { message: OutgoingMessage; code: ErrorCode; reason: string }];
  /** A message was received or sent. */
  message: [message: Message | OutgoingMessage];
  /** The connection changed its status, or is being tried again. */
  networkstatuschange: [status: ConnectionStatus];
  /** The visitor started or stopped typing. */
  typing: [isTyping: boolean];
  /** The number of unread messages changed. */
  unreadCount: [count: number];
  /** The chat was opened. */
  'widget:opened': [];
  /** The chat was closed or destroyed. */
  'widget:closed': [];
  /** `showWidget()` brought the widget back. */
  'widget:show': [];
  /** `hideWidget()` hid the widget. */
  'widget:hide': [];
  /** The visitor turned spoken replies on or off. */
  'click:audiotoggle': [isOn: boolean];
  /** The transcript was erased. */
  'click:erase': [];
  /** Voice input was turned on or off. */
  'click:voicetoggle': [isOn: boolean];
  /** The language of the conversation changed. */
  chatlanguagechange: [languageTag: string | null];
  /** The conversation was ended. */
  chatend: [];
  /** Speaking began. */
  'tts:start': [];
  /** Speaking ended, or was cancelled. */
  'tts:stop': [];
  /** An `outboundEvent` came. It raises `message:received` too. */
  'bot:event': [event: EventPayload];
  /** The visitor gave an answer a thumb, or with `null` took it back. */
  feedback: [feedback: { rating: 'up' | 'down' | null; message: Message }];
  /** The back end's context variables, or an agent's shared state, changed. */
  'context:changed': [context: JsonObject];
  /** A call began. */
  'call:start': [];
  /** A call ended. */
  'call:end': [reason: CallEndReason];
  /** The bot wants to transfer a call. Answer with `reportCallTransfer`. */
  'call:transfer': [transfer: CallTransfer];
  /** On a call, the bot asks the page to send a text message. If that fails, call `reportSmsFailure`. */
  'call:sms': [sms: OutgoingSms];
  /** On a call, the bot sends the tones of these keys. */
  'call:tones': [keys: string];
  /** The bot, or a pressed action, asks the page to go somewhere. */
  navigate: [action: ApplicationAction];
  /** The bot, or a pressed action, asks the page to run a query. */
  query: [action: ApplicationAction];
  /** The bot, or a pressed action, asks the page to fill in fields. */
  updateFields: [action: ApplicationAction];
  /** The bot, or a pressed action, asks for something of the page's own. */
  custom: [action: ApplicationAction];
  /** The visitor pressed an action that copies a message's text. */
  copyMessageText: [action: ClientAction];
}

export type Emit = <Name extends keyof ChatEvents>(name: Name, ...detail: ChatEvents[Name]) => void;
