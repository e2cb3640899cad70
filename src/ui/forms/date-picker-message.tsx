import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { FORMS_TEXTS } from '../../i18n/english/forms';
import type { Field } from '../../model/fields';
import type { EditFormPayload } from '../../model/payloads';
import type { DatePickerPayload } from '../../model/rich-payloads';
import { SubmitFormContext, type SubmitForm } from '../actions/submit-form-context';
import { useAnswer } from '../actions/use-answer';
import { useTexts, useWidget } from '../context';
import { EditFormView } from './edit-form-message';
import { useDrafts } from './use-drafts';

export function DatePickerMessage({ payload }: { payload: DatePickerPayload }): JSX.Element {
  const { texts } = useWidget();
  const t = useTexts(FORMS_TEXTS);
  const answer = useAnswer();
  // Several pickers can share a message, and each button must reach its own.
  const submitSlot = useRef<SubmitForm | undefined>(undefined);
  const { label, submitLabel, postback, withTime, defaultValue, minDate, maxDate, weekdays } = payload;
  const rules = { defaultValue, minDate, maxDate, weekdays, required: true };
  const fields: Field[] = [
    { displayType: 'datePicker', id: 'date', label: label ?? t('pickerDate'), ...rules },
  ];
  if (withTime)
    fields.push({ displayType: 'timePicker', id: 'time', label: t('pickerTime'), required: true });
  const form: EditFormPayload = {
    type: 'editForm',
    fields,
    actions: [{ type: 'submitForm', style: 'primary', label: submitLabel ?? t('pickerSubmit') }],
  };
  const { drafts } = useDrafts(payload, form);

  function submit(): unknown {
    const value = drafts.map((draft) => draft.input.value).join('T');
    const text = new Date(`${value}${withTime ? '' : 'T00:00'}Z`).toLocaleString(texts.formatLocale.value, {
      dateStyle: 'long',
      timeStyle: withTime ? 'short' : undefined,
      timeZone: 'UTC',
    });
    return answer({ type: 'postback', text, postback: { ...postback, value } });
  }

  return (
    <SubmitFormContext.Provider value={submitSlot}>
      <EditFormView payload={form} drafts={drafts} submit={submit} />
    </SubmitFormContext.Provider>
  );
}
