import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { FORMS_TEXTS } from '../../i18n/english/forms';
import type { SubmitFormAction } from '../../model/actions';
import type { Field } from '../../model/fields';
import { randomId } from '../../model/ids';
import type { EditFormPayload } from '../../model/payloads';
import { ActionList } from '../actions/action-list';
import { useSubmitForm } from '../actions/submit-form-context';
import { useIsSpent } from '../actions/use-action';
import { useTexts, useWidget } from '../context';
import type { FieldDraft } from './draft';
import { EditableFieldView } from './editable-field';
import { FormLayout, FormTitle } from './form-layout';
import { ReadOnlyFieldView } from './read-only-field';
import { useEditForm, type EditForm } from './use-edit-form';
import { fieldsOf, isEditable } from './values';

/** Safari ends a composition before its Enter arrives, and marks that key by this code alone. */
const IME_KEY_CODE = 229;

function findSubmitAction(payload: EditFormPayload): SubmitFormAction | undefined {
  const inFields = fieldsOf(payload).flatMap((field) => (field.displayType === 'action' ? field.action : []));
  const actions = [payload.actions, inFields, payload.globalActions].flat();
  return actions.find((action) => action?.type === 'submitForm');
}

export function EditFormMessage({ payload }: { payload: EditFormPayload }): JSX.Element {
  return <EditFormView payload={payload} {...useEditForm(payload)} />;
}

/** Draws and validates a form. What is sent is left to `submit`. */
export function EditFormView({
  payload,
  drafts,
  submit,
  autoSubmit,
}: EditForm & { payload: EditFormPayload }): JSX.Element {
  const { cx, texts } = useWidget();
  const t = useTexts(FORMS_TEXTS);
  const isLocked = useIsSpent('submitForm');
  const form = useRef<HTMLFormElement>(null);
  const [formId] = useState(randomId);
  const [refusedDrafts, setRefusedDrafts] = useState<FieldDraft[]>();
  const editableFields: Field[] = fieldsOf(payload).filter(isEditable);
  const idOf = ({ key }: FieldDraft): string => cx(`${formId}-${key.replace(/\s/g, '%')}`);
  const focus = (id: string): void => form.current?.querySelector<HTMLElement>(`#${CSS.escape(id)}`)?.focus();

  // A replacement may move the focused field to another row, where it gets a new element.
  const focused = form.current?.querySelector(':focus');
  useLayoutEffect(() => {
    if (focused?.id && !form.current?.querySelector(':focus')) focus(focused.id);
  });

  function submitIfValid(action: SubmitFormAction): unknown {
    const faulty = drafts.find((draft) => draft.fault.value);
    if (!faulty) return submit(action);
    for (const draft of drafts) draft.showsFault.value = true;
    setRefusedDrafts(drafts);
    return focus(idOf(faulty));
  }
  useSubmitForm(submitIfValid);

  function commit(draft: FieldDraft): void {
    // On the way to a button, an error would move it from under the pointer and an auto-submit would disable it.
    const isPressingButton = form.current?.querySelector('button:active');
    if (isLocked || isPressingButton || !(draft.isUnsent || draft.isIncomplete.value)) return;
    draft.showsFault.value = true;
    if (draft.field.autoSubmit && !draft.fault.value) autoSubmit?.(draft, findSubmitAction(payload));
  }

  function submitOnEnter(event: KeyboardEvent): void {
    const input = event.target as HTMLInputElement;
    if (
      event.key !== 'Enter' ||
      input.localName !== 'input' ||
      event.isComposing ||
      event.keyCode === IME_KEY_CODE
    )
      return;
    event.preventDefault();
    if (isLocked || event.repeat || input.type === 'search') return;
    const action = findSubmitAction(payload);
    const draft = drafts.find((candidate) => idOf(candidate) === input.id);
    if (action) submitIfValid(action);
    else if (draft) commit(draft);
  }

  function drawField(field: Field, index: number): JSX.Element {
    const draft = drafts[editableFields.indexOf(field)];
    if (!draft) return <ReadOnlyFieldView key={index} field={field} />;
    return (
      <EditableFieldView
        key={draft.key}
        id={idOf(draft)}
        draft={draft}
        isLocked={isLocked}
        onCommit={commit}
      />
    );
  }

  const isRefused = refusedDrafts === drafts && drafts.some((draft) => draft.fault.value);
  const faultyLabels = drafts.flatMap(({ field, fault }) => (isRefused && fault.value && field.label) || []);
  const error = payload.errorMessage ?? (isRefused && drafts.length > 1 && t('editFormErrorMessage'));
  return (
    <form
      ref={form}
      class={cx('form-surface edit-form')}
      noValidate
      onSubmit={(event) => event.preventDefault()}
      onKeyDown={submitOnEnter}
    >
      <FormTitle title={payload.title} />
      <div class={cx('form-body')}>
        <FormLayout form={payload} columns={payload.formColumns} drawField={drawField} />
        <ActionList actions={payload.actions} kind="form" />
        {error && (
          <div class={cx('form-error')} role={isRefused ? 'alert' : undefined}>
            <div class={cx('form-error-title')}>
              <bdi>{error}</bdi>
            </div>
            {new Intl.ListFormat(texts.locale.value, { type: 'unit' }).format(faultyLabels)}
          </div>
        )}
      </div>
    </form>
  );
}
