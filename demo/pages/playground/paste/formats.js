/**
 * The vendors' message formats, from the most distinctive to the least. `claims` says whether a pasted
 * object is in the format, and `toItems` turns the pasted objects into what the protocol carries.
 */

const GOOGLE_RESPONSE = ['expectedInputs', 'finalResponse', 'fulfillmentText', 'speech'];
const GOOGLE_ITEM = [
  'simpleResponse',
  'basicCard',
  'carouselBrowse',
  'tableCard',
  'mediaResponse',
  'structuredResponse',
  'htmlResponse',
];

export const isObject = (value) => typeof value === 'object' && value !== null && !Array.isArray(value);
const hasAny = (object, keys) => isObject(object) && keys.some((key) => key in object);
const listOf = (value) => [value ?? []].flat();

const isGoogleResponse = (value) =>
  hasAny(value, GOOGLE_RESPONSE) || Boolean(value.payload?.google ?? value.data?.google);
const isGoogleItem = (value) => hasAny(value, GOOGLE_ITEM);
const richResponseOf = (value) => value.richResponse ?? value.richInitialPrompt ?? value;

function toGoogleResponse(values) {
  if (values.some(isGoogleResponse)) {
    if (values.length === 1) return values[0];
    throw new Error('An Action gives one response in a turn. Paste one response, or a list of its items.');
  }
  const parts = values.map(richResponseOf);
  const items = parts.flatMap((part) => part.items ?? part);
  const richResponse = { ...Object.assign({}, ...parts.filter((part) => part.items)), items };
  const { systemIntent, expectUserResponse = true } = values[0];
  return { payload: { google: { expectUserResponse, richResponse, systemIntent } } };
}

function toWatsonxOutput(values) {
  const outputs = values.map((value) => {
    if (isObject(value.output)) return { actions: value.actions, ...value.output };
    return 'generic' in value ? value : { generic: [value] };
  });
  if (outputs.length === 1) return outputs[0];
  const all = (key) => outputs.flatMap((output) => listOf(output[key]));
  return { generic: all('generic'), text: all('text'), actions: all('actions') };
}

function toAgUiEvent(value, index) {
  if (value.type) return value;
  const { id = `pasted-${index}`, role, content } = value;
  return { type: 'TEXT_MESSAGE_CHUNK', messageId: id, role, delta: content };
}

export const FORMATS = {
  watsonx: {
    claims: (value) => isObject(value.output) || hasAny(value, ['generic', 'response_type']),
    toItems: (values) => [toWatsonxOutput(values)],
  },
  'google-actions': {
    claims: (value) =>
      isGoogleResponse(value) ||
      isGoogleItem(value) ||
      listOf(richResponseOf(value).items).some(isGoogleItem),
    toItems: (values) => [toGoogleResponse(values)],
  },
  'ag-ui': {
    claims: (value) => /^([A-Z]+(_[A-Z]+)+|CUSTOM)$/.test(value.type) || ('role' in value && !value.type),
    toItems: (values) => values.map(toAgUiEvent),
  },
  dialox: {
    claims: (value) =>
      Array.isArray(value.events) ||
      (hasAny(value, ['payload']) && Boolean(value.type) && value.type !== 'raw'),
    // A page of history has the newest action first.
    toItems: (values) =>
      values.flatMap((value) => (Array.isArray(value.events) ? value.events.toReversed() : value)),
  },
  oracle: {
    claims: (value) => 'messagePayload' in value || typeof value.type === 'string',
    toItems: (values) =>
      values.map((value) => ('messagePayload' in value ? value : { messagePayload: value })),
  },
};
