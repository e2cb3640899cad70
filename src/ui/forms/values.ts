import { formatNumber, parseNumber } from '../../i18n/numbers';
import type { EditableField, Field, Form } from '../../model/fields';

/** What a control holds: the typed text, whether a toggle is on, or the indexes of the chosen options. */
export type Input = string | boolean | number[];

export function isEditable(field: Field): field is EditableField {
  return 'id' in field;
}

export function isPassword(field: Field): boolean {
  return field.displayType === 'textInput' && field.inputStyle === 'password';
}

export function isEmpty(value: unknown): boolean {
  return value === undefined || value === '' || (Array.isArray(value) && !value.length);
}

export function fieldsOf({ fields = [], formRows = [] }: Form): Field[] {
  return [...fields, ...formRows.flatMap((row) => row.columns.flatMap((column) => column.fields))];
}

/** In UTC, so that no time zone can move a calendar date. */
export function toUtcDate(dateOrTime: string): Date {
  return new Date(dateOrTime.includes(':') ? `2000-01-01T${dateOrTime}Z` : `${dateOrTime}T00:00Z`);
}

/** Bots often give `"2"` as the default for the option `2`; an exact match comes first. */
function indexOfValue(values: unknown[], wanted: unknown): number {
  const spell = (value: unknown): string => (typeof value === 'string' ? value : JSON.stringify(value));
  const exact = values.indexOf(wanted);
  return exact < 0 ? values.map(spell).indexOf(spell(wanted)) : exact;
}

export function defaultInput(field: EditableField, locale: string): Input {
  switch (field.displayType) {
    case 'textInput':
      return field.defaultValue ?? '';
    case 'numberInput':
      return field.defaultValue === undefined ? '' : formatNumber(field.defaultValue, locale);
    case 'datePicker':
    case 'timePicker': {
      // A control shows nothing for 30 February, so nothing may be sent for it either.
      const { defaultValue = '' } = field;
      return String(toUtcDate(defaultValue).toJSON()).includes(defaultValue) ? defaultValue : '';
    }
    case 'toggle':
      return indexOfValue([field.valueOn ?? 'true', field.valueOff], field.defaultValue) === 0;
    default: {
      const values = field.options.map((option) => option.value);
      const defaults =
        field.displayType === 'multiSelect' ? (field.defaultValue ?? []) : [field.defaultValue];
      return defaults.map((value) => indexOfValue(values, value)).filter((index) => index >= 0);
    }
  }
}

/** What the bot gets for a field. `undefined` leaves the field out. */
export function toValue(field: EditableField, input: Input, locale: string): unknown {
  switch (field.displayType) {
    case 'textInput':
      return input;
    case 'numberInput':
      return parseNumber(input as string, locale);
    case 'datePicker':
    case 'timePicker':
      return input || undefined;
    case 'toggle':
      return input ? (field.valueOn ?? 'true') : (field.valueOff ?? 'false');
    default: {
      const chosen = field.options.filter((_, index) => (input as number[]).includes(index));
      return field.displayType === 'multiSelect' ? chosen.map((option) => option.value) : chosen[0]?.value;
    }
  }
}

/** The first text among some fields, to tell one row from the next by ear. */
export function firstText(fields: Field[]): string | undefined {
  return fields.find((field) => field.displayType === 'text')?.value;
}
