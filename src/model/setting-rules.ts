import { asBoolean, asChoice, asNumber, asText, isRecord } from './json';

/** How one setting is checked. Untidy values that pages really pass are mended, not refused. */
export interface Rule<T> {
  fallback: T;
  /** Completes the sentence "It must be …". */
  expects: string;
  /** Gives `undefined` for a value that cannot be used. */
  read(value: unknown): T | undefined;
}

/** One rule for each setting, so a setting without one fails to compile. */
export type Rules<Settings> = { [Name in keyof Settings]-?: Rule<Settings[Name]> };

function flag(fallback: boolean): Rule<boolean> {
  return {
    fallback,
    expects: 'true or false',
    read: (value) => (value === 0 || value === 1 ? value === 1 : asBoolean(value)),
  };
}

export const on = flag(true);
export const off = flag(false);

/** A value under `least` is raised to it. */
export function number<Fallback extends number | undefined>(
  fallback: Fallback,
  least = 0,
): Rule<number | Fallback> {
  return {
    fallback,
    expects: 'a number that is not negative',
    read(value) {
      const amount = value === Infinity ? value : asNumber(value);
      return amount === undefined || amount < 0 ? undefined : Math.max(amount, least);
    },
  };
}

export const text: Rule<string | undefined> = {
  fallback: undefined,
  expects: 'a string',
  read: (value) => (typeof value === 'boolean' ? undefined : asText(value)?.trim()),
};

/** The first choice is the default. */
export function oneOf<const T extends string>(fallback: T, ...others: T[]): Rule<T> {
  const choices = [fallback, ...others];
  return { fallback, expects: `one of: ${choices.join(', ')}`, read: (value) => asChoice(value, choices) };
}

/** Only the outer shape is checked here; the part that uses the setting reads inside it with care. */
export function object<T extends object | undefined>(fallback: T): Rule<T> {
  return { fallback, expects: 'an object', read: (value) => (isRecord(value) ? (value as T) : undefined) };
}

/** A lone item counts as a list of one. */
export function array<T>(): Rule<T[]> {
  return { fallback: [], expects: 'an array', read: (value) => [value].flat() as T[] };
}
