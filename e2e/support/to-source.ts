const IS_EXPRESSION = /^(async\s*)?(function\b|\(|[\w$]+\s*=>)/;

/** Writes a value as JavaScript. Unlike Playwright's own arguments, it may hold functions. */
export function toSource(value: unknown): string {
  if (typeof value === 'function') {
    const source = value.toString();
    // A method, `name() {}`, can be read only inside an object.
    return IS_EXPRESSION.test(source) ? `(${source})` : `Object.values({ ${source} })[0]`;
  }
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value !== 'object' || value === null || value instanceof RegExp) return String(value);
  if (value instanceof Date) return `new Date(${value.getTime()})`;
  if (Array.isArray(value)) return `[${value.map(toSource).join(', ')}]`;
  const properties = Object.entries(value).map(([key, item]) => `[${toSource(key)}]: ${toSource(item)}`);
  return `{ ${properties.join(', ')} }`;
}
