import { asRecord, type JsonObject } from '../../../model/json';
import type { CallCommand, Prompt } from '../../call';
import { valueAt } from '../context';
import { toPrompt } from './items';
import { asFlag, asPositive, defined, set, toTransfer } from './values';

/** These ask for something once. A context keeps them, so they are cleared when they have been read. */
export const ONE_TIME_VARIABLES = [
  'vgwAction',
  'vgwActionSequence',
  'vgwMusicOnHoldURL',
  'vgwOneTimeAudioURL',
  'vgwForceNoInputTurn',
  'vgwTransfer',
  'vgwHangUp',
];

const VARIABLE_PLACES = [
  [],
  ['skills', 'main skill', 'user_defined'],
  ['skills', 'actions skill', 'skill_variables'],
  ['skills', 'actions skill', 'action_variables'],
];

const isSame = (one: unknown, other: unknown): boolean => JSON.stringify(one) === JSON.stringify(other);

/**
 * The variables after a turn, from the contexts that went out and came back. Each lasts until the assistant
 * changes it. Only changes count: a call writes to both skills, and the idle one keeps its stale copy.
 */
export function updateVariables(known: JsonObject, sent: unknown, replied: unknown): JsonObject {
  const lasting = Object.entries(known).filter(([name]) => !ONE_TIME_VARIABLES.includes(name));
  const changes = VARIABLE_PLACES.flatMap((path) =>
    Object.entries(asRecord(valueAt(replied, ...path))).filter(
      ([name, value]) => !isSame(value, valueAt(sent, ...path, name)),
    ),
  );
  return Object.fromEntries([...lasting, ...changes]);
}

/** No service answers in fewer milliseconds than this, so such a timeout is in the seconds of Voice Agent. */
const MOST_SECONDS = 100;

function promptOf(text: unknown, url: unknown): Prompt | undefined {
  return text || url ? toPrompt(text, url) : undefined;
}

/** The state variables, as rules. */
export function toRules(variables: JsonObject): CallCommand {
  const phone = asRecord(valueAt(variables, 'integrations', 'voice_telephony'));
  const reply = asPositive(
    valueAt(phone, 'turn_settings', 'timeout_count') ?? variables.vgwConversationResponseTimeout,
  );
  const minutes = asPositive(variables.vgwSessionInactivityTimeout);
  const target = variables.vgwTransferTarget;
  return set({
    ...defined({
      silenceTimeout: asPositive(phone.post_response_timeout_count ?? variables.vgwPostResponseTimeoutCount),
      replyTimeout: reply && (reply < MOST_SECONDS ? reply * 1000 : reply),
      inactivityTimeout: minutes && minutes * 60_000,
    }),
    utteranceTimeout: asPositive(phone.final_utterance_timeout_count ?? variables.vgwFinalUtteranceTimeout),
    mostSilences: asPositive(variables.vgwDisconnectCallOnNoUserInputTurnCount),
    failurePrompt: promptOf(variables.vgwConversationFailedMessage, variables.vgwConversationFailedAudioURL),
    failureTransfer: target ? toTransfer(target, {}) : undefined,
    transferFailurePrompt: promptOf(variables.vgwTransferFailedMessage, variables.vgwTransferFailedAudioURL),
    survivesFailedTransfer: asFlag(variables.vgwDisconnectCallOnTransferFailure) === false,
  });
}

/**
 * The deprecated variables, as the tags that took their place. Those that last count only when they
 * change, or they would undo a later tag on every turn.
 */
export function toTags(variables: JsonObject, before: JsonObject): JsonObject[] {
  const changed = (name: string): unknown =>
    isSame(variables[name], before[name]) ? undefined : variables[name];
  const when = (isDue: unknown, command: string, parameters: unknown = isDue): JsonObject[] =>
    isDue ? [{ command, parameters }] : [];
  const either = (name: string, yes: string, no: string): JsonObject[] => {
    const flag = asFlag(changed(name));
    return when(flag !== undefined, flag ? yes : no);
  };
  const { vgwOneTimeAudioURL: once, vgwMusicOnHoldURL: music } = variables;
  return [
    either('vgwPauseSTT', 'PauseSTT', 'UnPauseSTT'),
    either('vgwAllowDTMF', 'UnPauseDTMF', 'PauseDTMF'),
    either('vgwAllowBargeIn', 'EnableSpeechBargeIn', 'DisableSpeechBargeIn'),
    either('vgwAllowBargeIn', 'EnableDTMFBargeIn', 'DisableDTMFBargeIn'),
    when(changed('vgwSTTConfigSettings'), 'SetSTTConfig'),
    when(changed('vgwTTSConfigSettings'), 'SetTTSConfig'),
    when(changed('vgwConversationConfigSettings'), 'SetConversationConfig'),
    when(once, 'PlayUrl', { url: once }),
    when(music, 'PlayUrl', { url: music, playURLInLoop: true }),
    when(asFlag(variables.vgwForceNoInputTurn), 'ForceNoInputTurn'),
    when(asFlag(variables.vgwTransfer), 'Transfer'),
    when(asFlag(variables.vgwHangUp), 'Hangup'),
  ].flat();
}
