import type { FORMS_TEXTS } from '../../i18n/english/forms';
import { formatNumber, parseNumber } from '../../i18n/numbers';
import type { EditableField, NumberInputField, TextInputField } from '../../model/fields';
import { matchesPattern } from './pattern';
import { isEmpty, toUtcDate, type Input } from './values';

/** The key of the text that explains it, and what goes into that text. */
export type Fault = [key: keyof typeof FORMS_TEXTS, ...values: (string | number)[]];

export const INVALID: Fault = ['editFieldErrorMessage'];

const STYLE_PATTERNS: Partial<Record<string, RegExp>> = {
  email: /^[^\s@]+@[^\s@]+$/,
  url: /^[a-z][a-z\d+.-]*:\S+$/i,
};

function textFault(field: TextInputField, text: string): Fault | undefined {
  const { minLength, maxLength, validationRegularExpression: pattern, inputStyle = 'text' } = field;
  const { length } = [...text];
  if (minLength && length < minLength) return ['fieldTooShort', minLength];
  if (maxLength && maxLength > 0 && length > maxLength) return ['fieldTooLong', maxLength];
  if (STYLE_PATTERNS[inputStyle]?.test(text) === false) return INVALID;
  // A pattern that cannot be decided is left to the bot; it must not lock the visitor out.
  return pattern && matchesPattern(pattern, text) === false ? INVALID : undefined;
}

function numberFault(field: NumberInputField, text: string, locale: string): Fault | undefined {
  const { minValue = -Infinity, maxValue = Infinity } = field;
  const value = parseNumber(text, locale);
  if (value === undefined) return ['fieldNotNumber', formatNumber(1234.5, locale)];
  if ('integer' in field && field.integer && !Number.isInteger(value)) return ['fieldNotWhole'];
  if (value < minValue) return ['fieldTooLow', formatNumber(minValue, locale)];
  return value > maxValue ? ['fieldTooHigh', formatNumber(maxValue, locale)] : undefined;
}

/** Dates and times in ISO form sort as text. */
function momentFault(moment: string, locale: string, earliest = moment, latest = moment): Fault | undefined {
  const style = moment.includes(':') ? ({ timeStyle: 'short' } as const) : ({ dateStyle: 'medium' } as const);
  const show = (limit: string): string =>
    toUtcDate(limit).toLocaleString(locale, { ...style, timeZone: 'UTC' });
  if (moment < earliest) return ['fieldTooEarly', show(earliest)];
  return moment > latest ? ['fieldTooLate', show(latest)] : undefined;
}

/** 1 January 2023 was a Sunday, the day that is numbered 0. */
function weekdayFault(date: string, weekdays: number[] | undefined, locale: string): Fault | undefined {
  if (!weekdays?.length || weekdays.includes(toUtcDate(date).getUTCDay())) return undefined;
  const names = weekdays.map((day) =>
    new Date(2023, 0, 1 + day, 12).toLocaleString(locale, { weekday: 'long' }),
  );
  return ['fieldWrongDay', new Intl.ListFormat(locale, { type: 'disjunction' }).format(names)];
}

export function findFault(
  field: EditableField & { weekdays?: number[] },
  input: Input,
  locale: string,
): Fault | undefined {
  const text = input as string;
  if (isEmpty(typeof input === 'string' ? input.trim() : input))
    return field.required ? ['fieldRequired'] : undefined;
  switch (field.displayType) {
    case 'textInput':
      return textFault(field, text);
    case 'numberInput':
      return numberFault(field, text, locale);
    case 'datePicker':
      return (
        momentFault(text, locale, field.minDate, field.maxDate) ?? weekdayFault(text, field.weekdays, locale)
      );
    case 'timePicker': {
      const { minTime, maxTime } = field;
      const spansMidnight = minTime && maxTime && minTime > maxTime;
      if (spansMidnight && (text >= minTime || text <= maxTime)) return undefined;
      return momentFault(text, locale, minTime, maxTime);
    }
    case 'multiSelect': {
      const { minItems = 0, maxItems = Infinity } = field;
      const { length } = input as number[];
      if (length < minItems) return ['fieldTooFew', minItems];
      return length > maxItems ? ['fieldTooMany', maxItems] : undefined;
    }
    default:
      return undefined;
  }
}
