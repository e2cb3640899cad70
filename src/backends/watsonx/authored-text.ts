import { asArray, asRecord, asText, isRecord, type JsonObject } from '../../model/json';

/** Resolves text in the form that authors write, which the service normally does itself. */
export type TextResolver = (item: JsonObject, variables: JsonObject) => string;

function resolve(value: unknown, variables: JsonObject): string {
  if (!isRecord(value)) return asText(value) ?? '';
  if (Array.isArray(value.concat)) return value.concat.map((part) => resolve(part, variables)).join('');
  const name = asText(value.variable ?? value.skill_variable);
  if (name === undefined) return resolve(value.text_expression ?? value.text ?? value.scalar, variables);
  const variable = variables[name];
  // Dates and amounts are objects with a `value`.
  return asText(asRecord(variable).value ?? variable) ?? '';
}

export function createTextResolver(): TextResolver {
  /** How often each list of variants has been used. */
  const uses = new Map<string, number>();

  return (item, variables) => {
    if (Array.isArray(item.text)) return item.text.map((line) => resolve(line, variables)).join('\n');
    const values = asArray(item.values);
    if (item.text !== undefined || !values.length) return resolve(item, variables);
    if (item.selection_policy === 'multiline') {
      return values.map((value) => resolve(value, variables)).join(asText(item.delimiter) ?? '\n');
    }
    const key = JSON.stringify(values);
    const count = uses.get(key) ?? 0;
    if (values.length > 1) uses.set(key, count + 1);
    const index = item.selection_policy === 'random' ? Math.floor(Math.random() * values.length) : count;
    return resolve(values[index % values.length], variables);
  };
}
