import { computed, signal, type ReadonlySignal, type Signal } from '@preact/signals';
import type { EditableField, Form } from '../../model/fields';
import type { JsonObject } from '../../model/json';
import { findFault, INVALID, type Fault } from './validation';
import { defaultInput, fieldsOf, isEditable, isEmpty, isPassword, toValue, type Input } from './values';

/** One field as the visitor has filled it in so far. */
export interface FieldDraft {
  readonly field: EditableField;
  /** Unique in the form although ids repeat, and the same in a form that replaces this one. */
  readonly key: string;
  readonly input: Signal<Input>;
  /** A half-typed date or time, which the browser reports as empty. */
  readonly isIncomplete: Signal<boolean>;
  /** Faults show only once the visitor has had the chance to get it right. */
  readonly showsFault: Signal<boolean>;
  readonly isEdited: Signal<boolean>;
  readonly fault: ReadonlySignal<Fault | undefined>;
  readonly answer: ReadonlySignal<unknown>;
  /** Changed since the form was last sent. */
  isUnsent?: boolean;
}

/** The locale is fixed for a draft: what was typed as `1,234` must keep its meaning when the language changes. */
export function createDrafts(form: Form, locale: string): FieldDraft[] {
  const counts = new Map<string, number>();
  return fieldsOf(form)
    .filter(isEditable)
    .map((field) => {
      const count = counts.get(field.id) ?? 0;
      counts.set(field.id, count + 1);
      const input = signal(defaultInput(field, locale));
      const isIncomplete = signal(false);
      return {
        field,
        key: `${count}-${field.id}`,
        input,
        isIncomplete,
        showsFault: signal(false),
        isEdited: signal(false),
        fault: computed(() => (isIncomplete.value ? INVALID : findFault(field, input.value, locale))),
        answer: computed(() => toValue(field, input.value, locale)),
      };
    });
}

/** Where ids repeat, a filled field wins over an empty one, and one that the visitor changed wins over both. */
export function collectAnswers(drafts: FieldDraft[], isPartial: boolean): JsonObject {
  const weight = ({ answer, isEdited }: FieldDraft): number =>
    isEmpty(answer.value) ? 0 : isEdited.value ? 2 : 1;
  return Object.fromEntries(
    drafts
      .filter((draft) => !draft.fault.value && (isPartial ? weight(draft) : draft.answer.value !== undefined))
      .sort((first, second) => weight(first) - weight(second))
      .map(({ field, answer }) => [field.id, answer.value]),
  );
}

/** A copy of the form that opens with the answers in it, for the history. It never holds a password. */
export function withAnswers<Copy extends Form>(form: Copy, drafts: FieldDraft[]): Copy {
  const copy = structuredClone(form);
  const fields = fieldsOf(copy).filter(isEditable);
  drafts.forEach(({ fault, answer, isEdited }, index) => {
    const field = fields[index] as EditableField;
    field.defaultValue = isPassword(field) || fault.value ? undefined : answer.value;
    if (isEdited.value) delete field.serverErrorMessage;
  });
  return copy;
}
