import type { CallEndReason } from '../../../model/call';
import type { JsonObject } from '../../../model/json';
import type { CallTurn } from '../../call';
import { toInput } from '../input';
import { oneLine } from '../session';

export interface TurnRequest {
  input: JsonObject;
  variables: JsonObject;
}

const UTTERANCES = {
  start: '',
  continue: 'vgwNoInputTurn',
  silence: 'vgwPostResponseTimeout',
  unfinishedSpeech: 'vgwFinalUtteranceTimeout',
  transferFailed: 'vgwCallTransferFailed',
  smsFailed: 'vgwSMSFailed',
  sms: 'vgwSMSMessage',
};

const yesOrNo = (flag: unknown): string => (flag ? 'Yes' : 'No');

function inputOf(turn: CallTurn): JsonObject {
  if (turn.type === 'message') return toInput(turn.payload);
  return { text: 'text' in turn ? oneLine(turn.text) : UTTERANCES[turn.type] };
}

/** A turn as both the gateway and the phone integration would report it. `null` clears what a context would keep. */
export function toRequest(turn: CallTurn): TurnRequest {
  const isKeys = turn.type === 'keys' || (turn.type === 'message' && Boolean(turn.isByKey));
  const isComplete = turn.type === 'keys' ? turn.isComplete : undefined;
  const sms = turn.type === 'sms' ? turn.sms : undefined;
  const alternatives = turn.type === 'speech' && [{ transcript: turn.text, confidence: turn.confidence }];
  const heard = alternatives ? { result_index: 0, results: [{ final: true, alternatives }] } : undefined;
  const voice_telephony = {
    is_dtmf: isKeys,
    dtmf_collection_succeeded: isComplete,
    barge_in_occurred: Boolean(turn.hasInterrupted),
    speech_to_text_result: heard,
    post_response_timeout_occurred: turn.type === 'silence',
    final_utterance_timeout_occurred: turn.type === 'unfinishedSpeech',
    sms_message: sms?.text,
  };
  return {
    input: { ...inputOf(turn), integrations: { voice_telephony } },
    variables: {
      vgwIsDTMF: yesOrNo(isKeys),
      vgwDTMFCollectionSucceeded: isComplete === undefined ? null : yesOrNo(isComplete),
      vgwBargeInOccurred: yesOrNo(turn.hasInterrupted),
      vgwSTTResponse: heard ?? null,
      vgwTextAlternatives: alternatives ? JSON.stringify(alternatives) : null,
      vgwCallTransferFailed: turn.type === 'transferFailed' ? 'Yes' : null,
      vgwReceivedOnChannel: sms ? 'SMS' : null,
      vgwSMSChannel: sms ? 'True' : null,
      vgwSMSMessage: sms?.text ?? null,
      vgwSMSUserPhoneNumber: sms?.from ?? null,
      vgwSMSMedia: sms?.media ?? null,
    },
  };
}

/** The last turn, whose reply nobody hears. A bot that hung up itself needs none. */
export function toLastRequest(reason: CallEndReason): TurnRequest | undefined {
  if (reason === 'bot') return undefined;
  const { variables } = toRequest({ type: 'start' });
  const [text, details] =
    reason === 'transferred'
      ? ['vgwCallTransferred', { vgwTransferReason: reason }]
      : ['vgwHangUp', { vgwHangupReason: reason }];
  return { input: { text }, variables: { ...variables, [text]: 'Yes', ...details } };
}
