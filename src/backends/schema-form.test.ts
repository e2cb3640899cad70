import { expect, test } from 'vitest';
import { fieldsToValue, schemaToFields } from './schema-form';

const string = { type: 'string' };
const small = { value: 1, label: 'Small' };

test.each([
  [
    { ...string, format: 'email', minLength: 3 },
    {},
    { displayType: 'textInput', inputStyle: 'email', minLength: 3 },
  ],
  [string, { 'ui:widget': 'password' }, { inputStyle: 'password' }],
  [string, { 'ui:widget': 'textarea' }, { multiLine: true }],
  [string, { 'ui:widget': 'phone_number' }, { inputStyle: 'tel' }],
  [string, { 'ui:widget': 'iban_number' }, { validationRegularExpression: expect.any(String) }],
  [string, { 'ui:widget': 'date_picker' }, { displayType: 'datePicker' }],
  [{ ...string, pattern: '\\d' }, {}, { validationRegularExpression: '[^]*(?:\\d)[^]*' }],
  [
    { type: ['integer', 'null'], minimum: 0, default: 2 },
    {},
    { displayType: 'numberInput', integer: true, minValue: 0, defaultValue: 2 },
  ],
  [
    { anyOf: [{ type: 'boolean' }, { type: 'null' }] },
    {},
    { displayType: 'toggle', valueOn: true, valueOff: false },
  ],
  [
    { enum: [1], enumNames: ['Small'] },
    { 'ui:widget': 'radio' },
    { layoutStyle: 'radioGroup', options: [small] },
  ],
  [{ oneOf: [{ const: 1, title: 'Small' }] }, {}, { displayType: 'singleSelect', options: [small] }],
  [{ type: 'array', maxItems: 2, items: { enum: ['a'] } }, {}, { displayType: 'multiSelect', maxItems: 2 }],
  [
    { type: 'array', items: string, default: [] },
    {},
    { displayType: 'textInput', multiLine: true, defaultValue: '[]' },
  ],
])('%j with %j', (schema, ui, field) =>
  expect(schemaToFields(schema, ui)).toMatchObject([{ id: 'value', ...field }]),
);

const ORDER = {
  required: ['name', 'home'],
  properties: {
    name: string,
    'home.city': string,
    home: { $ref: '#/$defs/address' },
    work: { $ref: '#/$defs/address' },
    gift: { type: 'boolean' },
    extra: { type: 'object' },
    version: { const: 2 },
  },
  $defs: { address: { required: ['city'], properties: { city: string } } },
};

test('objects are flattened in the order asked for, with their defaults', () => {
  expect(
    schemaToFields(ORDER, { 'ui:order': ['gift', '*', 'name'] }, { home: { city: 'Graz' } }),
  ).toMatchObject([
    { id: 'gift' },
    { id: 'home\\.city' },
    { displayType: 'text', value: 'home' },
    { id: 'home.city', required: true, defaultValue: 'Graz' },
    { displayType: 'text', value: 'work' },
    { id: 'work.city', required: false },
    { id: 'extra' },
    { id: 'name', required: true },
  ]);
});

test("answers take the schema's shape, without the empty ones", () => {
  const answers = { name: '12', 'home.city': 'Graz', 'work.city': '', gift: false, extra: '{"a":1}' };
  expect(fieldsToValue(ORDER, answers)).toEqual({
    name: '12',
    home: { city: 'Graz' },
    gift: false,
    extra: { a: 1 },
    version: 2,
  });
  expect(fieldsToValue({ type: 'number' }, { value: 0 })).toBe(0);
  expect(fieldsToValue({}, { value: 'not JSON' })).toBe('not JSON');
});

test.each([null, 7, { properties: [] }, { enum: 3 }, { properties: { a: { $ref: '#' }, b: { $ref: '#' } } }])(
  '%j still gives a form',
  (schema) => expect(schemaToFields(schema).length).toBeGreaterThan(0),
);
