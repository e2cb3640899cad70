/** Takes an address apart, so that a path can be added to it. It may be relative. */
export function splitUrl(url: string): { base: string; query: URLSearchParams } {
  const [, path = '', search] = /^([^?#]*)([^#]*)/.exec(url.trim()) ?? [];
  return { base: path.replace(/\/+$/, ''), query: new URLSearchParams(search) };
}
