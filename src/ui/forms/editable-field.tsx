import type { ComponentType, JSX } from 'preact';
import { FORMS_TEXTS } from '../../i18n/english/forms';
import type { EditableField } from '../../model/fields';
import { useTexts, useWidget } from '../context';
import { Icon } from '../icons/icon';
import { MomentControl, TextControl, ToggleControl, type ControlProps } from './controls';
import type { FieldDraft } from './draft';
import { fontStyle, marginStyle } from './field-style';
import { SelectControl } from './select-controls';

const CONTROLS: { [Kind in EditableField as Kind['displayType']]: ComponentType<ControlProps<Kind>> } = {
  textInput: TextControl,
  numberInput: TextControl,
  datePicker: MomentControl,
  timePicker: MomentControl,
  toggle: ToggleControl,
  singleSelect: SelectControl,
  multiSelect: SelectControl,
};

interface Props {
  id: string;
  draft: FieldDraft;
  isLocked: boolean;
  onCommit(draft: FieldDraft): void;
}

/** A control with its label and its error. */
export function EditableFieldView({ id, draft, isLocked, onCommit }: Props): JSX.Element {
  const { cx, texts } = useWidget();
  const t = useTexts(FORMS_TEXTS);
  const { field } = draft;
  // TypeScript cannot see that the key and the field share one type.
  const Control = CONTROLS[field.displayType] as ComponentType<ControlProps<EditableField>>;
  const fault = draft.showsFault.value && draft.fault.value;
  const clientError =
    fault && (field.clientErrorMessage ?? texts.find('editFieldErrorMessage') ?? t(...fault));
  const error = clientError || (!draft.isEdited.value && field.serverErrorMessage) || undefined;

  return (
    <div class={cx('form-field')} style={marginStyle(field)}>
      <label
        id={`${id}-label`}
        // A click on the label of a group must not choose its first option.
        for={'options' in field && (field.layoutStyle ?? 'list') !== 'list' ? undefined : id}
        class={cx('form-label', field.required && 'form-required')}
        style={fontStyle(field.labelFontSize, field.labelFontWeight)}
        hidden={!field.label}
      >
        <bdi>{field.label ?? field.placeholder ?? field.id}</bdi>
      </label>
      <Control
        field={field}
        draft={draft}
        isLocked={isLocked}
        attributes={{
          id,
          ...(!field.label && { 'aria-labelledby': `${id}-label` }),
          'aria-describedby': error && `${id}-error`,
          'aria-invalid': error ? true : undefined,
          'aria-disabled': isLocked || undefined,
        }}
        edit={(input) => {
          draft.input.value = input;
          draft.isEdited.value = draft.isUnsent = true;
        }}
        commit={() => onCommit(draft)}
      />
      <div id={`${id}-error`} aria-live="polite">
        {error && (
          <div class={cx('form-field-error')}>
            <Icon name="error" />
            <bdi>{error}</bdi>
          </div>
        )}
      </div>
    </div>
  );
}
