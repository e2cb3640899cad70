import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import type {
  DatePickerField,
  NumberInputField,
  TextInputField,
  TimePickerField,
  ToggleField,
} from '../../model/fields';
import { useWidget } from '../context';
import type { FieldDraft } from './draft';
import type { Input } from './values';

export interface ControlProps<Kind> {
  field: Kind;
  draft: FieldDraft;
  /** For the element that takes the focus. Its label has the id `${id}-label`. */
  attributes: {
    id: string;
    'aria-describedby'?: string;
    'aria-invalid'?: boolean;
    'aria-disabled'?: boolean;
  };
  /** A locked control keeps the focus, which a disabled one would drop. */
  isLocked: boolean;
  edit(input: Input): void;
  /** The visitor has finished changing the value. */
  commit(): void;
}

export function TextControl(props: ControlProps<TextInputField | NumberInputField>): JSX.Element {
  const { field, draft, attributes, isLocked, edit, commit } = props;
  const { cx } = useWidget();
  const shared = {
    ...attributes,
    class: cx('form-input'),
    value: draft.input.value as string,
    placeholder: field.placeholder,
    required: field.required,
    readOnly: isLocked,
    onInput: (event: Event) => edit((event.target as HTMLInputElement).value),
    onBlur: commit,
  };
  if (field.displayType === 'numberInput') {
    // A native number input drops a decimal comma, and the decimal keypad of iOS has no minus sign.
    return (
      <input {...shared} inputMode={(field.minValue ?? -1) < 0 ? 'text' : 'decimal'} autocomplete="off" />
    );
  }
  if (field.multiLine && field.inputStyle !== 'password') return <textarea {...shared} dir="auto" rows={3} />;
  return <input {...shared} type={(field.inputStyle ?? 'text') as 'text'} />;
}

export function MomentControl(props: ControlProps<DatePickerField | TimePickerField>): JSX.Element {
  const { field, draft, attributes, isLocked, edit, commit } = props;
  const { cx } = useWidget();
  // Each typed digit of a year is a change, so typing is committed only when the visitor leaves.
  const isTyping = useRef(false);
  const kind =
    field.displayType === 'datePicker'
      ? ({ type: 'date', min: field.minDate, max: field.maxDate ?? '9999-12-31' } as const)
      : ({ type: 'time', min: field.minTime, max: field.maxTime } as const);

  function noteCompleteness(event: Event): void {
    draft.isIncomplete.value = (event.target as HTMLInputElement).validity.badInput;
  }

  return (
    <input
      {...attributes}
      {...kind}
      class={cx('form-input')}
      value={draft.input.value as string}
      title={field.placeholder}
      required={field.required}
      readOnly={isLocked}
      onKeyDown={() => (isTyping.current = true)}
      onKeyUp={noteCompleteness}
      onPointerDown={() => (isTyping.current = false)}
      onInput={(event) => {
        noteCompleteness(event);
        edit(event.currentTarget.value);
      }}
      onChange={() => isTyping.current || commit()}
      onBlur={commit}
    />
  );
}

export function ToggleControl({
  field,
  draft,
  attributes,
  isLocked,
  edit,
  commit,
}: ControlProps<ToggleField>): JSX.Element {
  const { cx } = useWidget();
  const isOn = draft.input.value as boolean;
  return (
    <label class={cx('form-option')}>
      <input
        {...attributes}
        class={cx('form-switch')}
        type="checkbox"
        role="switch"
        aria-labelledby={`${attributes.id}-label`}
        checked={isOn}
        onClick={(event) => isLocked && event.preventDefault()}
        onChange={(event) => {
          edit(event.currentTarget.checked);
          commit();
        }}
      />
      <bdi>{isOn ? field.labelOn : field.labelOff}</bdi>
    </label>
  );
}
