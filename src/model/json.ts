/** An object whose values have not been checked yet. */
export type JsonObject = Record<string, unknown>;

export function isRecord(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Gives `undefined` for anything that is not JSON. */
export function parseJson(text: unknown): unknown {
  try {
    return JSON.parse(text as string);
  } catch {
    return undefined;
  }
}

/** A deep copy that holds only what JSON can carry. */
export function copyJson<T>(value: T): T {
  return typeof value === 'object' ? (JSON.parse(JSON.stringify(value)) as T) : value;
}

export function asRecord(value: unknown): JsonObject {
  return isRecord(value) ? value : {};
}

export function asArray(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [];
}

/** Servers send numbers and booleans where text is meant. */
export function asText(value: unknown): string | undefined {
  if (typeof value === 'string') return value;
  return typeof value === 'number' || typeof value === 'boolean' ? String(value) : undefined;
}

/** Also takes a number written as text. */
export function asNumber(value: unknown): number | undefined {
  const number = typeof value === 'string' && value.trim() ? Number(value) : value;
  return Number.isFinite(number) ? (number as number) : undefined;
}

/** Also takes `"true"` and `"false"`, in any case. */
export function asBoolean(value: unknown): boolean | undefined {
  const word = asText(value)?.trim().toLowerCase();
  return word === 'true' || word === 'false' ? word === 'true' : undefined;
}

/** The choice that `value` spells, in any case. */
export function asChoice<const T extends string>(value: unknown, choices: readonly T[]): T | undefined {
  const word = asText(value)?.trim().toLowerCase();
  return choices.find((choice) => choice.toLowerCase() === word);
}
