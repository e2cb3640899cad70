import { FORMATS, isObject } from './formats.js';
import { parseUntidyJson } from './untidy-json.js';

/** Where client libraries, streams and logs put the message itself. */
const WRAPPERS = [
  'result',
  'final_response',
  'complete_item',
  'message',
  'messages',
  'body',
  'data',
  'google',
];

const formatOf = (value) => Object.keys(FORMATS).find((name) => FORMATS[name].claims(value));
const isPhoenixFrame = (list) => list.length === 5 && /^bot:/.test(list[2]);

/**
 * Gives the `format` of a pasted text, unless one is chosen, and the `items` to replay in it.
 * Throws an error that says what is wrong, and for bad syntax where.
 */
export function readPasted(text, chosenFormat) {
  const values = parseUntidyJson(text).flatMap(unwrap);
  if (!values.length) throw new Error('There is no message here. Paste one as JSON, or pick an example.');

  const stray = values.findIndex((value) => !isObject(value));
  if (stray >= 0) throw new Error(`Item ${stray + 1} is not a message. Each must be an object, in { }.`);

  const format = chosenFormat || detectFormat(values);
  return { format, items: FORMATS[format].toItems(values) };
}

function unwrap(value) {
  if (Array.isArray(value)) return isPhoenixFrame(value) ? [value[4]] : value.flatMap(unwrap);
  if (!isObject(value) || formatOf(value)) return [value];
  const inner = WRAPPERS.map((key) => value[key]).find((member) => member && typeof member === 'object');
  return inner ? unwrap(inner) : [value];
}

function detectFormat(values) {
  const formats = values.map(formatOf);
  const format = formats.find(Boolean);
  if (!format)
    throw new Error('This is JSON, but in no format that the playground knows. Choose its format.');

  const other = formats.findIndex((each) => each && each !== format);
  if (other < 0) return format;
  throw new Error(
    `Item ${other + 1} is in another format than those before it. Paste one format, or choose it.`,
  );
}
