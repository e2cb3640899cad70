import { asArray, asRecord, copyJson, type JsonObject } from '../../model/json';
import { LIMITS } from '../../model/limits';

type Place = [parent: JsonObject, key: string];

function check(condition: unknown): asserts condition {
  if (!condition) throw new Error('The patch does not apply.');
}

function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null;
}

function isEqual(first: unknown, second: unknown): boolean {
  if (!isObject(first) || !isObject(second)) return first === second;
  const keys = Object.keys(first);
  return (
    Array.isArray(first) === Array.isArray(second) &&
    keys.length === Object.keys(second).length &&
    keys.every((key) => Object.hasOwn(second, key) && isEqual(first[key], second[key]))
  );
}

function read([parent, key]: Place): unknown {
  // Inherited keys and an array's length are no part of the document.
  check(Object.prototype.propertyIsEnumerable.call(parent, key));
  return parent[key];
}

function locate(holder: JsonObject, pointer: unknown): Place {
  check(typeof pointer === 'string' && /^(\/|$)/.test(pointer));
  let place: Place = [holder, 'document'];
  for (const token of pointer.split('/').slice(1)) {
    const parent = read(place);
    check(isObject(parent) && token !== '__proto__');
    place = [parent, token.replaceAll('~1', '/').replaceAll('~0', '~')];
  }
  return place;
}

function add([parent, key]: Place, value: unknown): void {
  check(value !== undefined);
  if (!Array.isArray(parent)) return void (parent[key] = copyJson(value));
  const index = key === '-' ? parent.length : /^(0|[1-9]\d*)$/.test(key) ? Number(key) : Infinity;
  check(index <= parent.length);
  parent.splice(index, 0, copyJson(value));
}

function remove(place: Place): unknown {
  const value = read(place);
  const [parent, key] = place;
  if (Array.isArray(parent)) parent.splice(Number(key), 1);
  else Reflect.deleteProperty(parent, key);
  return value;
}

/** A patched copy (RFC 6902), or `undefined` when any operation fails. */
export function applyPatch(document: unknown, patch: unknown): unknown {
  const holder = { document: copyJson(document) };
  const at = (pointer: unknown): Place => locate(holder, pointer);
  let copied = 0;
  try {
    for (const { op, path, from, value } of asArray(patch).map(asRecord)) {
      if (op === 'test') check(isEqual(read(at(path)), value));
      else if (op === 'remove') remove(at(path));
      else if (op === 'move' || op === 'copy') {
        const taken = (op === 'move' ? remove : read)(at(from));
        // Each copy of the whole would double it.
        if (op === 'copy') check((copied += JSON.stringify(taken).length) <= LIMITS.messageLength);
        add(at(path), taken);
      } else {
        if (op === 'replace') remove(at(path));
        else check(op === 'add');
        add(at(path), value);
      }
    }
    return holder.document;
  } catch {
    return undefined;
  }
}
