import { asRecord, isRecord, type JsonObject } from '../../model/json';

const LOCALES =
  'en-us en-ca en-gb ar-ar cs-cz de-de es-es fr-fr it-it ja-jp ko-kr nl-nl pt-br zh-cn zh-tw'.split(' ');
const CONTEXT_KEYS = ['global', 'skills', 'integrations'];
const VARIABLE_HOLDERS = ['user_defined', 'skill_variables', 'action_variables'];

export function valueAt(value: unknown, ...path: string[]): unknown {
  return path.reduce((inner, key) => asRecord(inner)[key], value);
}

/** A deep merge in which `changes` wins. A variable is replaced whole. Neither argument is changed. */
export function merge(base: JsonObject, changes: JsonObject): JsonObject {
  const merged = Object.entries(changes).map(([key, value]): [string, unknown] => {
    const before = base[key];
    if (!isRecord(value) || !isRecord(before)) return [key, value];
    return [key, VARIABLE_HOLDERS.includes(key) ? { ...before, ...value } : merge(before, value)];
  });
  return { ...base, ...Object.fromEntries(merged) };
}

/** What was merged into `sent` to make `changes`. A merge keeps the identity of all that it leaves alone. */
export function without(changes: JsonObject, sent: JsonObject, areVariables = false): JsonObject {
  const rest = Object.entries(changes).flatMap(([key, value]): [string, unknown][] => {
    const before = sent[key];
    if (value === before) return [];
    if (areVariables || !isRecord(value) || !isRecord(before)) return [[key, value]];
    return [[key, without(value, before, VARIABLE_HOLDERS.includes(key))]];
  });
  return Object.fromEntries(rest);
}

/** Variables for both kinds of skill, since a client cannot know which one the assistant has. */
export function withVariables(variables: JsonObject): JsonObject {
  return {
    skills: { 'main skill': { user_defined: variables }, 'actions skill': { skill_variables: variables } },
  };
}

/** Takes the API's own form as it is, and any other key as a variable. */
export function toContext(values: JsonObject): JsonObject {
  const entries = Object.entries(values);
  const variables = entries.filter(([key]) => !CONTEXT_KEYS.includes(key));
  const context = Object.fromEntries(entries.filter(([key]) => CONTEXT_KEYS.includes(key)));
  return variables.length ? merge(context, withVariables(Object.fromEntries(variables))) : context;
}

/** Every variable that a text may name. A v1 context holds them at its top. */
export function variablesOf(context: unknown): JsonObject {
  const actions = valueAt(context, 'skills', 'actions skill');
  return {
    ...asRecord(context),
    ...asRecord(valueAt(context, 'skills', 'main skill', 'user_defined')),
    ...asRecord(valueAt(actions, 'skill_variables')),
    ...asRecord(valueAt(actions, 'action_variables')),
  };
}

/** The service takes only the locales of its list. */
export function localeContext(tag: string): JsonObject {
  const wanted = tag.toLowerCase().replace(/^zh-(hant|hk).*/, 'zh-tw');
  const [language] = wanted.split('-');
  const locale =
    LOCALES.find((known) => known === wanted) ?? LOCALES.find((known) => known.startsWith(`${language}-`));
  return locale ? { global: { system: { locale } } } : {};
}
