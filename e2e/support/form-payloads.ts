type Json = Record<string, unknown>;

export const SAVE = { type: 'submitForm', label: 'Save', postback: { action: 'save' } };

export const text = (value: unknown, rest: Json = {}): Json => ({ displayType: 'text', value, ...rest });
export const postback = (label: string): Json => ({ type: 'postback', label, postback: { action: label } });
export const options = (...labels: string[]): Json[] =>
  labels.map((label) => ({ label, value: label.toLowerCase() }));

/** An editable field whose id is its label in lower case. */
export function field(displayType: string, label: string, rest: Json = {}): Json {
  return { displayType, label, id: label.toLowerCase(), ...rest };
}

export function editForm(fields: Json[], rest: Json = {}): Json {
  return { type: 'editForm', fields, actions: [SAVE], ...rest };
}
