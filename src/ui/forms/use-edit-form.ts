import { batch } from '@preact/signals';
import { useMemo } from 'preact/hooks';
import type { SubmitFormAction } from '../../model/actions';
import type { FormSubmissionPayload } from '../../model/control-payloads';
import type { EditFormPayload } from '../../model/payloads';
import { readPayload } from '../../model/read-payload';
import { useAnswer } from '../actions/use-answer';
import { useEntry, useWidget } from '../context';
import { collectAnswers, createDrafts, withAnswers, type FieldDraft } from './draft';
import { isPassword } from './values';

/** By the message or popup that holds the form, so that drafts outlive a component that scrolls away. */
const draftsByOwner = new WeakMap<object, FieldDraft[]>();

interface EditForm {
  drafts: FieldDraft[];
  submit(action: SubmitFormAction): Promise<void>;
  autoSubmit(changed: FieldDraft): Promise<void>;
}

/** Keeps what the visitor fills in, and sends it. */
export function useEditForm(payload: EditFormPayload): EditForm {
  const { conversation, texts } = useWidget();
  const entry = useEntry();
  const sendAnswer = useAnswer();
  const message = entry?.message.peek();
  // A form in a popup shares the entry, but is not its payload.
  const owner = useMemo(
    () =>
      message && JSON.stringify(readPayload(message.messagePayload)) === JSON.stringify(payload)
        ? message
        : payload,
    [message, payload],
  );
  const drafts = draftsByOwner.get(owner) ?? createDrafts(payload, texts.formatLocale.peek());
  draftsByOwner.set(owner, drafts);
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
      draftsByOwner.set(entry.message.peek(), drafts);
    });
  }

  return {
    drafts,
    async submit({ postback }) {
      if (await sendAnswer({ ...compose(false), postback }, options)) storeAnswers();
    },
    async autoSubmit({ field }) {
      const submission = { ...compose(true), partialSubmitField: field.id };
      if (await sendAnswer(submission, { ...options, silent: true })) storeAnswers();
    },
  };
}
