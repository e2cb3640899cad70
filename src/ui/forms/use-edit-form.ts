import { batch } from '@preact/signals';
import type { SubmitFormAction } from '../../model/actions';
import type { FormSubmissionPayload } from '../../model/control-payloads';
import type { EditFormPayload } from '../../model/payloads';
import { useAnswer } from '../actions/use-answer';
import { useEntry, useWidget } from '../context';
import { collectAnswers, withAnswers, type FieldDraft } from './draft';
import { keepDrafts, useDrafts } from './use-drafts';
import { isPassword } from './values';

export interface EditForm {
  drafts: FieldDraft[];
  submit: (action: SubmitFormAction) => unknown;
  autoSubmit?: (changed: FieldDraft, action?: SubmitFormAction) => unknown;
}

/** Keeps what the visitor fills in, and sends it. */
export function useEditForm(payload: EditFormPayload): EditForm {
  const { conversation } = useWidget();
  const entry = useEntry();
  const sendAnswer = useAnswer();
  const { drafts, owner } = useDrafts(payload, payload);
  const options = { hidden: true, about: entry, secret: drafts.some(({ field }) => isPassword(field)) };

  function compose(isPartial: boolean): FormSubmissionPayload {
    for (const draft of drafts) draft.isUnsent = false;
    return { type: 'formSubmission', submittedFields: collectAnswers(drafts, isPartial) };
  }

  function storeAnswers(): void {
    // The bot may have replaced the form meanwhile.
    if (!entry || entry.message.peek() !== owner) return;
    batch(() => {
      conversation.revise(entry, withAnswers(payload, drafts));
      keepDrafts(entry.message.peek(), drafts);
    });
  }

  return {
    drafts,
    async submit({ postback }) {
      if (await sendAnswer({ ...compose(false), postback }, options)) storeAnswers();
    },
    async autoSubmit({ field }, action) {
      const submission = { ...compose(true), partialSubmitField: field.id, postback: action?.postback };
      if (await sendAnswer(submission, { ...options, silent: true })) storeAnswers();
    },
  };
}
