import type { EditableField, Field, SelectOption, TextInputField } from '../model/fields';
import { asArray, asNumber, asRecord, asText, isRecord, parseJson, type JsonObject } from '../model/json';

/** A part of a schema: the fields that ask for it, and how their answers become its value. */
interface Part {
  fields: Field[];
  read(answers: JsonObject): unknown;
}

interface Place {
  /** The keys from the root down. */
  path: string[];
  /** Its part of react-jsonschema-form's `uiSchema`. */
  ui: JsonObject;
  given: unknown;
  required: boolean;
}

/** Past these, an object is asked for as JSON text. A schema that refers to itself would have no end. */
const MAX_DEPTH = 4;
const MAX_OBJECTS = 100;

const INPUT_STYLES = new Map<unknown, TextInputField['inputStyle']>([
  ['email', 'email'],
  ['uri', 'url'],
  ['password', 'password'],
  ['phone_number', 'tel'],
]);
const IBAN = ' *[A-Za-z]{2}\\d\\d( *[A-Za-z\\d]){11,30} *';
const DATE_KINDS: unknown[] = ['date', 'date_picker', 'alt-date'];

/** Follows a local `$ref`, and looks through the "this or null" that stands for an optional value. */
function resolve(given: unknown, root: unknown): JsonObject {
  const schema = asRecord(given);
  const choices = asArray(schema.anyOf ?? schema.allOf).filter((choice) => asRecord(choice).type !== 'null');
  const merged = choices.length === 1 ? { ...asRecord(choices[0]), ...schema, anyOf: undefined } : schema;
  const pointer = asText((merged as JsonObject).$ref)?.split('/');
  const target = pointer?.slice(1).reduce((parent, key) => asRecord(parent)[key], root);
  return { ...asRecord(target), ...merged };
}

function optionsOf(schema: JsonObject, ui: JsonObject): SelectOption[] {
  const names = asArray(ui['ui:enumNames'] ?? schema.enumNames);
  const choices = schema.enum
    ? asArray(schema.enum).map((value, index): JsonObject => ({ const: value, title: names[index] }))
    : asArray(schema.oneOf ?? schema.anyOf).map(asRecord);
  return choices.flatMap((choice) => {
    const value = choice.const ?? asArray(choice.enum)[0] ?? undefined;
    return value === undefined
      ? []
      : { value, label: asText(choice.title ?? value) ?? JSON.stringify(value) };
  });
}

function inOrder(keys: string[], order: unknown[]): string[] {
  const rest = order.includes('*') ? order.indexOf('*') : order.length;
  const rank = (key: string): number => (order.includes(key) ? order.indexOf(key) : rest);
  return keys.sort((first, second) => rank(first) - rank(second));
}

function titleOf(schema: JsonObject, { ui, path }: Place): string | undefined {
  return asText(ui['ui:title'] ?? schema.title ?? path.at(-1));
}

/** The field for a value that is not an object, or `undefined` where no control fits. */
function controlFor(
  schema: JsonObject,
  items: JsonObject,
  place: Place,
  id: string,
): EditableField | undefined {
  const { ui, given, required } = place;
  const type = [schema.type].flat().find((name) => name !== 'null');
  const widget = ui['ui:widget'];
  const placeholder = asText(ui['ui:placeholder'] ?? schema.description);
  const base = { id, label: titleOf(schema, place), placeholder, required };
  const options = optionsOf(type === 'array' ? items : schema, ui);

  if (options.length && type === 'array') {
    const counts = { minItems: asNumber(schema.minItems), maxItems: asNumber(schema.maxItems) };
    const layoutStyle = widget === 'checkboxes' ? widget : 'list';
    return {
      ...base,
      ...counts,
      displayType: 'multiSelect',
      options,
      layoutStyle,
      defaultValue: asArray(given),
    };
  }
  if (options.length) {
    const layoutStyle = widget === 'radio' ? 'radioGroup' : 'list';
    return { ...base, displayType: 'singleSelect', options, layoutStyle, defaultValue: given };
  }
  if (type === 'boolean') {
    return {
      ...base,
      displayType: 'toggle',
      required: false,
      valueOn: true,
      valueOff: false,
      defaultValue: given,
    };
  }
  if (type === 'number' || type === 'integer') {
    const rules = {
      minValue: asNumber(schema.minimum),
      maxValue: asNumber(schema.maximum),
      integer: type === 'integer',
    };
    return { ...base, ...rules, displayType: 'numberInput', defaultValue: asNumber(given) };
  }
  if (type !== 'string') return undefined;

  const text = { ...base, defaultValue: asText(given) };
  if (DATE_KINDS.includes(widget ?? schema.format)) return { ...text, displayType: 'datePicker' };
  if (schema.format === 'time') return { ...text, displayType: 'timePicker' };
  const pattern = asText(schema.pattern);
  return {
    ...text,
    displayType: 'textInput',
    inputStyle: INPUT_STYLES.get(widget) ?? INPUT_STYLES.get(schema.format),
    multiLine: widget === 'textarea',
    minLength: asNumber(schema.minLength),
    maxLength: asNumber(schema.maxLength),
    // A schema's pattern may match anywhere; a field's must match the whole text.
    validationRegularExpression: pattern
      ? `[^]*(?:${pattern})[^]*`
      : widget === 'iban_number'
        ? IBAN
        : undefined,
  };
}

function valuePart(schema: JsonObject, items: JsonObject, place: Place): Part {
  const id = place.path.map((key) => key.replace(/[.\\]/g, '\\$&')).join('.') || 'value';
  const control = controlFor(schema, items, place, id);
  const asJson: Field = {
    id,
    displayType: 'textInput',
    label: titleOf(schema, place),
    required: place.required,
    multiLine: true,
    defaultValue: JSON.stringify(place.given, undefined, 2),
  };
  return {
    fields: [control ?? asJson],
    read(answers) {
      const answer = Object.hasOwn(answers, id) ? answers[id] : undefined;
      if (answer === '' || (Array.isArray(answer) && !answer.length)) return undefined;
      if (answer && control?.displayType === 'timePicker') return `${answer as string}:00`;
      const parsed = control ? undefined : parseJson(answer);
      // Text that is not JSON goes as typed, so that nothing is lost.
      return parsed === undefined ? answer : parsed;
    },
  };
}

function compile(root: unknown, uiSchema?: unknown, defaults?: unknown): Part {
  let objectCount = 0;

  function visit(given: unknown, outer: Place): Part {
    const schema = resolve(given, root);
    const place = { ...outer, given: outer.given ?? schema.default };
    const { path, ui } = place;
    const { properties } = schema;
    if ('const' in schema) return { fields: [], read: () => schema.const };
    if (!isRecord(properties) || path.length >= MAX_DEPTH || ++objectCount > MAX_OBJECTS) {
      return valuePart(schema, resolve(schema.items, root), place);
    }

    const parts = inOrder(Object.keys(properties), asArray(ui['ui:order'])).map((key) => ({
      key,
      part: visit(properties[key], {
        path: [...path, key],
        ui: asRecord(ui[key]),
        given: asRecord(place.given)[key],
        required: place.required && asArray(schema.required).includes(key),
      }),
    }));
    const heading: Field[] = path.length
      ? [{ displayType: 'text', value: titleOf(schema, place), fontWeight: 'semiBold' }]
      : [];
    return {
      fields: [...heading, ...parts.flatMap(({ part }) => part.fields)],
      read(answers) {
        const entries = parts
          .map(({ key, part }) => [key, part.read(answers)] as const)
          .filter(([, value]) => value !== undefined);
        return entries.length || place.required ? Object.fromEntries(entries) : undefined;
      },
    };
  }

  return visit(root, { path: [], ui: asRecord(uiSchema), given: defaults, required: true });
}

/** The fields of an edit form that asks for a value of a JSON Schema. */
export function schemaToFields(schema: unknown, uiSchema?: unknown, defaults?: unknown): Field[] {
  return compile(schema, uiSchema, defaults).fields;
}

/** The value that a form made by `schemaToFields` was filled in with. Empty fields are left out. */
export function fieldsToValue(schema: unknown, submittedFields: JsonObject): unknown {
  return compile(schema).read(submittedFields);
}
