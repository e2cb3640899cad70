import type { Action } from './actions';
import type { Field, FieldBase, SelectOption } from './fields';
import { asBoolean, asNumber, asText, isRecord } from './json';
import {
  alsoSpelled,
  anything,
  choice,
  label,
  linkUrl,
  list,
  mediaUrl,
  shape,
  union,
  withDefault,
  type Reader,
} from './readers';

export const alignment = choice('left', 'center', 'right');

/** Takes `20`, `"20"` and `"20%"`. */
export const percentage: Reader<number> = (value) => asNumber(asText(value)?.replace('%', ''));

const fontSize = choice('extraSmall', 'small', 'medium', 'large');
const fontWeight = choice('light', 'medium', 'semiBold', 'bold');
export const date: Reader<string> = (value) => asText(value)?.match(/^\d{4}-\d\d-\d\d/)?.[0];
const time: Reader<string> = (value) =>
  asText(value)
    ?.match(/^\d?\d:\d\d/)?.[0]
    .padStart(5, '0');

/** A value may be anything; lists and objects are shown as what they hold. */
const displayValue: Reader<string> = (value, owner) => {
  if (Array.isArray(value)) return value.map((item) => displayValue(item, owner)).join(', ');
  return isRecord(value) ? JSON.stringify(value) : asText(value);
};

const completeOption = shape<SelectOption>(
  {
    label: alsoSpelled('value', asText),
    value: alsoSpelled('label', anything),
    imageUrl: mediaUrl,
    exclusive: asBoolean,
  },
  'label',
);
const option: Reader<SelectOption> = (value, owner) =>
  completeOption(isRecord(value) ? value : { value }, owner);

const readOnly = { value: displayValue, alignment, width: percentage };

const editable = {
  id: withDefault(alsoSpelled('label', asText), ''),
  placeholder: label,
  required: asBoolean,
  autoSubmit: asBoolean,
  clientErrorMessage: label,
  serverErrorMessage: label,
};

const select = {
  ...editable,
  options: withDefault(list(option), []),
  layoutDirection: choice('horizontal', 'vertical'),
};

/** Every value gives a field, so that the cells of a row stay under their headings. */
export function fieldReader(action: Reader<Action>): Reader<Field> {
  const field = union<Field, 'displayType', FieldBase>(
    'displayType',
    shape({
      label,
      marginTop: choice('none', 'medium', 'large'),
      labelFontSize: fontSize,
      labelFontWeight: fontWeight,
    }),
    {
      text: shape({ ...readOnly, fontSize, fontWeight, truncateAt: asNumber }),
      link: shape({ ...readOnly, value: linkUrl, linkLabel: label, imageUrl: mediaUrl }),
      media: shape({ ...readOnly, value: mediaUrl, mediaType: choice('image', 'audio', 'video') }),
      action: shape({ ...readOnly, action }, 'action'),
      textInput: shape({
        ...editable,
        defaultValue: asText,
        inputStyle: choice('text', 'tel', 'url', 'email', 'password'),
        multiLine: alsoSpelled('multiline', asBoolean),
        minLength: asNumber,
        maxLength: asNumber,
        validationRegularExpression: label,
      }),
      numberInput: shape({
        ...editable,
        defaultValue: asNumber,
        minValue: asNumber,
        maxValue: asNumber,
        integer: asBoolean,
      }),
      datePicker: shape({ ...editable, defaultValue: date, minDate: date, maxDate: date }),
      timePicker: shape({ ...editable, defaultValue: time, minTime: time, maxTime: time }),
      toggle: shape({
        ...editable,
        defaultValue: anything,
        valueOn: anything,
        valueOff: anything,
        labelOn: label,
        labelOff: label,
      }),
      singleSelect: shape({ ...select, defaultValue: anything, layoutStyle: choice('list', 'radioGroup') }),
      multiSelect: shape({
        ...select,
        defaultValue: list(anything),
        minItems: asNumber,
        maxItems: asNumber,
        layoutStyle: choice('list', 'checkboxes'),
      }),
    },
    'text',
  );
  return (value, owner) => field(value, owner) ?? { displayType: 'text', value: asText(value) };
}
