import type { AG_UI_TEXTS } from '../../i18n/english/ag-ui';
import type { Translate } from '../../i18n/texts';
import type { Action } from '../../model/actions';
import { asArray, asRecord, asText, type JsonObject } from '../../model/json';
import type { MessagePayload } from '../../model/message';
import type { Payload } from '../../model/payloads';
import { isSameAnswer } from '../same-answer';
import { fieldsToValue, schemaToFields } from '../schema-form';

export function isOpen({ expiresAt }: JsonObject): boolean {
  return !(Date.parse(asText(expiresAt) ?? '') <= Date.now());
}

function schemaOf({ responseSchema, reason }: JsonObject): JsonObject {
  if (responseSchema) return asRecord(responseSchema);
  if (reason === 'tool_call') return { properties: { approved: { type: 'boolean' } } };
  return { type: reason === 'input_required' ? 'string' : 'boolean' };
}

/** Two buttons where yes or no is all that the agent needs, and else a form. */
export function toQuestion(interrupt: JsonObject, t: Translate<keyof typeof AG_UI_TEXTS>): Payload {
  const { id: interruptId } = interrupt;
  const schema = schemaOf(interrupt);
  const text = asText(interrupt.message) ?? t('interruptQuestion');
  const isApproval =
    asRecord(asRecord(schema.properties).approved).type === 'boolean' &&
    asArray(schema.required).every((key) => key === 'approved');

  if (isApproval || schema.type === 'boolean') {
    const choice = (approved: boolean): Action => ({
      type: 'postback',
      label: t(approved ? 'interruptApprove' : 'interruptDecline'),
      style: approved ? 'primary' : 'default',
      postback: { interruptId, status: 'resolved', payload: isApproval ? { approved } : approved },
    });
    return { type: 'text', text, actions: [choice(true), choice(false)] };
  }
  return {
    type: 'editForm',
    // A lone field has no key to be named by, so the question is its label.
    headerText: schema.properties || schema.title ? text : undefined,
    fields: schemaToFields({ title: text, ...schema }),
    actions: [
      { type: 'submitForm', style: 'primary', postback: { interruptId, status: 'resolved' } },
      { type: 'postback', label: t('interruptCancel'), postback: { interruptId, status: 'cancelled' } },
    ],
  };
}

/** Typed or spoken words that are the label of one of the question's buttons count as that button. */
export function asChosen(payload: MessagePayload, question: Payload | undefined): MessagePayload {
  if (payload.type !== 'text') return payload;
  const action = question?.actions?.find(({ label }) => label && isSameAnswer(label, payload.text));
  return action?.type === 'postback' ? { type: 'postback', postback: action.postback } : payload;
}

/** The entry of `resume` that a payload stands for, if it answers an interrupt. */
export function toAnswer(payload: MessagePayload, interrupts: JsonObject[]): JsonObject | undefined {
  const answer = asRecord('postback' in payload && payload.postback);
  if (!answer.interruptId) return undefined;
  const interrupt = interrupts.find(({ id }) => id === answer.interruptId);
  if (!interrupt || payload.type !== 'formSubmission') return answer;
  return { ...answer, payload: fieldsToValue(schemaOf(interrupt), payload.submittedFields) };
}
