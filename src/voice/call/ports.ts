import type { CallCommand, CallRules, CallTurn, Prompt } from '../../backends/backend';
import type { Translate } from '../../i18n/texts';
import type { CALL_TEXTS } from '../../i18n/english/call';
import type { CallEndReason } from '../../model/call';
import type { Emit } from '../../model/events';
import type { MessagePayload } from '../../model/message';

/** `waiting` is for the bot; `listening` is for the caller, by any means. */
export type CallPhase = 'waiting' | 'speaking' | 'listening' | 'transferring' | 'ended';

/** All that a call's rules can do to the world. */
export interface CallPorts {
  exchange(turn: CallTurn, signal: AbortSignal): Promise<CallCommand[]>;
  /** Resolves at the end of the prompt, with whether it could be heard. It never rejects. */
  play(prompt: Prompt, language: string | undefined, signal: AbortSignal): Promise<boolean>;
  loop(url: string, signal: AbortSignal): void;
  showBot(caption: MessagePayload): void;
  /** A secret comes masked. */
  showCaller(text: string, isSecret?: boolean): void;
  onEnd(reason: CallEndReason): void;
  emit: Emit;
  warn(text: string): void;
  t: Translate<keyof typeof CALL_TEXTS>;
}

export const DEFAULT_RULES: CallRules = {
  acceptsSpeech: true,
  acceptsKeys: true,
  listensWhilePlaying: true,
  speechInterrupts: true,
  keysInterrupt: true,
  silenceTimeout: 7000,
  replyTimeout: 15_000,
  inactivityTimeout: 120_000,
};
