import { asChoice, asText, isRecord, type JsonObject } from './json';
import { safeUrl } from './url';

/** Gives the value in its trusted form, or `undefined` when it cannot be used. `owner` is the object that holds it. */
export type Reader<T> = (value: unknown, owner: JsonObject) => T | undefined;

/** One reader for each property, so a property without one fails to compile. */
export type Readers<T> = { [Key in keyof T]-?: Reader<T[Key]> };

export const anything: Reader<unknown> = (value) => value;
export const record: Reader<JsonObject> = (value) => (isRecord(value) ? value : undefined);
export const linkUrl: Reader<string> = (value) => safeUrl(value);
export const mediaUrl: Reader<string> = (value) => safeUrl(value, 'media');

/** Text that is blank counts as absent. */
export const label: Reader<string> = (value) => (asText(value)?.trim() ? asText(value) : undefined);

export function choice<const T extends string>(...choices: T[]): Reader<T> {
  return (value) => asChoice(value, choices);
}

export function withDefault<T>(read: Reader<T>, fallback: NoInfer<T>): Reader<T> {
  return (value, owner) => read(value, owner) ?? fallback;
}

/** Also looks under a second spelling of the property's name. */
export function alsoSpelled<T>(name: string, read: Reader<T>): Reader<T> {
  return (value, owner) => read(value ?? owner[name], owner);
}

/** Leaves out the items that cannot be used. A lone item counts as a list of one. */
export function list<T>(read: Reader<T>): Reader<T[]> {
  return (value, owner) =>
    value === undefined || value === null
      ? undefined
      : [value].flat().flatMap((item) => {
          const result = read(item, owner);
          return result === undefined ? [] : [result];
        });
}

/** Reads an object, keeping only the named properties. It is unusable without its `required` ones. */
export function shape<T extends object>(readers: Readers<T>, ...required: (keyof T)[]): Reader<T> {
  return (value) => {
    if (!isRecord(value)) return undefined;
    const result: JsonObject = {};
    for (const [key, read] of Object.entries<Reader<unknown>>(readers)) {
      const property = read(value[key], value);
      if (property !== undefined) result[key] = property;
    }
    return required.every((key) => key in result) ? (result as T) : undefined;
  };
}

/** For each kind of a union, a reader of what that kind adds to the shared `Base`. */
export type Kinds<Union extends Record<Tag, string>, Tag extends string, Base> = {
  [Member in Union as Member[Tag]]: Reader<Omit<Member, Tag | keyof Base>>;
};

/** Reads a union whose `tag` property names the kind, in any case. An unknown kind is read as `fallback`. */
export function union<Union extends Record<Tag, string>, Tag extends string, Base extends object>(
  tag: Tag,
  base: Reader<Base>,
  kinds: Kinds<Union, Tag, Base>,
  fallback?: Union[Tag],
): Reader<Union> {
  const readers = kinds as Record<string, Reader<object>>;
  return (value, owner) => {
    const kind = isRecord(value) && (asChoice(value[tag], Object.keys(readers)) ?? fallback);
    const own = kind && readers[kind]?.(value, owner);
    return own ? ({ ...base(value, owner), ...own, [tag]: kind } as Union) : undefined;
  };
}
