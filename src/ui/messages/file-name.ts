/** The last part of an address's path, readable. Inline and blob addresses have none. */
export function fileNameOf(url = ''): string | undefined {
  if (/^(data|blob):/i.test(url)) return undefined;
  const name = url
    .replace(/[?#].*/s, '')
    .split('/')
    .pop();
  try {
    return name ? decodeURIComponent(name) : undefined;
  } catch {
    return name;
  }
}
