import type { CallEndReason, CallTransfer, IncomingSms, OutgoingSms } from '../model/call';
import type { Message, MessagePayload } from '../model/message';

/** What the bot can change about a call. Times are in milliseconds. */
export interface CallRules {
  acceptsSpeech: boolean;
  acceptsKeys: boolean;
  listensWhilePlaying: boolean;
  speechInterrupts: boolean;
  keysInterrupt: boolean;
  /** A prompt goes on until speech has proved to be an answer. */
  interruptsOnlyWhenSure?: boolean;
  /** Speech that is recognised with less confidence than this, from 0 to 1, is dropped. */
  leastConfidence?: number;
  listeningLanguage?: string;
  speakingLanguage?: string;
  /** From the end of a prompt to the report that the caller is silent. */
  silenceTimeout: number;
  /** From the caller's first word to the report that the sentence did not end. */
  utteranceTimeout?: number;
  /** For each try to get the bot's reply. */
  replyTimeout: number;
  /** A call in which nothing but silence happens for this long is ended. */
  inactivityTimeout: number;
  /** The silence after this many in a row ends the call. */
  mostSilences?: number;
  /** Said when the bot cannot be reached. */
  failurePrompt?: Prompt;
  /** Where the caller is sent when the bot cannot be reached. */
  failureTransfer?: CallTransfer;
  /** Said when a failed transfer ends the call. */
  transferFailurePrompt?: Prompt;
  /** A failed transfer goes back to the bot, and does not end the call. */
  survivesFailedTransfer?: boolean;
}

export interface Prompt {
  /** Goes into the transcript. */
  caption?: MessagePayload;
  /** Text or SSML. */
  speech?: string;
  /** A recording that is played when there is no speech, or no voice for it. */
  audioUrl?: string;
}

/** How keys are gathered into one answer. */
export interface KeyCollection {
  /** Ends the entry, and is not part of it. */
  endKey?: string;
  /** With fewer keys, the entry is sent as incomplete. */
  least: number;
  most: number;
  /** The longest wait for the next key. */
  gapTimeout?: number;
  /** Speech is not heard once a key is pressed. */
  ignoresSpeech?: boolean;
  /** Keys are not accepted afterwards. */
  locksKeys?: boolean;
}

/** Numbered choices. The first is picked with the key 1. */
export interface Menu {
  choices: { label: string; /** Picks it when said. */ word?: string; answer: MessagePayload }[];
  isKeysOnly?: boolean;
}

/** One step of a reply. Steps are carried out in order. */
export type CallCommand =
  | ({ type: 'prompt' } & Prompt)
  /** Loops until the next reply, or until the caller interrupts. */
  | { type: 'music'; url: string }
  | { type: 'pause'; milliseconds: number }
  /** With `isOnce`, the rules hold until the next turn. */
  | { type: 'rules'; rules: Partial<CallRules>; isOnce?: boolean }
  | ({ type: 'collect' } & KeyCollection)
  | ({ type: 'menu' } & Menu)
  /** After this reply, the next turn starts without the caller. */
  | { type: 'continue' }
  | { type: 'transfer'; transfer: CallTransfer }
  | { type: 'sms'; sms: OutgoingSms }
  | { type: 'tones'; keys: string }
  | { type: 'hangUp' };

/** What the bot is told. */
export type CallTurn = { hasInterrupted?: boolean } & (
  | { type: 'start' | 'continue' | 'silence' | 'unfinishedSpeech' | 'transferFailed' | 'smsFailed' }
  | { type: 'speech'; text: string; confidence?: number }
  /** Only a collection has `isComplete`. */
  | { type: 'keys'; text: string; isComplete?: boolean }
  /** Typed text, or a choice. */
  | { type: 'message'; payload: MessagePayload; isByKey?: boolean }
  | { type: 'sms'; sms: IncomingSms }
);

/** One call's way to the bot, apart from the chat's own conversation. */
export interface CallLine {
  exchange(turn: CallTurn, signal: AbortSignal): Promise<CallCommand[]>;
  /** Puts a message in the transcript. */
  show(message: Message): void;
  /** Tells the bot why the call is over, and frees all that the line holds. */
  close(reason: CallEndReason): void;
}

/** Until the line closes, what is sent to the back end, such as a pressed button, goes to `onMessage`. */
export type OpenCallLine = (onMessage: (payload: MessagePayload) => void) => CallLine;
