import type { JsonObject } from '../../../src/model/json';

/** Shorthands for watsonx's response types. */

export function text(words: string): JsonObject {
  return { response_type: 'text', text: words };
}

export function image(source: string, alt_text: string): JsonObject {
  return { response_type: 'image', source, alt_text };
}

export function choices(labels: string[]): JsonObject[] {
  return labels.map((label) => ({ label, value: { input: { text: label } } }));
}

export function options(title: string, labels: string[], preference = 'button'): JsonObject {
  return { response_type: 'option', title, preference, options: choices(labels) };
}

export function button(button_type: string, label: string, details: JsonObject = {}): JsonObject {
  return { response_type: 'button', button_type, label, ...details };
}

/** Each cell holds one item. */
export function grid(widths: string[], rows: JsonObject[][], details: JsonObject = {}): JsonObject {
  return {
    response_type: 'grid',
    columns: widths.map((width) => ({ width })),
    rows: rows.map((row) => ({ cells: row.map((item) => ({ items: [item] })) })),
    ...details,
  };
}
