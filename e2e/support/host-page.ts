import { sendBytes } from '../../demo/server/http';
import type { Service } from '../../demo/server/service';
import { mediaTypeOf } from '../../demo/server/static-files';

export interface PageOptions {
  /** Markup for the page's `main`. Inline scripts and styles need a `csp` exception. */
  html?: string;
  /** Markup for the `head`, before the SDK's script. */
  head?: string;
  /** The page's own style sheet. */
  css?: string;
  /** @default 'en' */
  lang?: string;
  dir?: 'ltr' | 'rtl';
  /** Which script the page loads. @default 'classic' */
  build?: 'classic' | 'cdn' | 'none';
  /**
   * Exceptions to the strict policy, each added to `'self'`: `{ 'img-src': 'blob: https://example.com' }`.
   * `null` removes a directive, and `false` the whole policy.
   */
  csp?: Record<string, string | null> | false;
}

const SCRIPTS = {
  classic: '<script src="/dist/web-sdk.js"></script>',
  cdn: '<script type="module" src="/dist/cdn/web-sdk.js"></script>',
  none: '',
};

/** One file, for `server.mount`. Its media type follows from its extension. */
export function file(path: string, body: string | Buffer, headers: Record<string, string> = {}): Service {
  const allHeaders = { 'Content-Type': mediaTypeOf(path), 'Cache-Control': 'no-store', ...headers };
  return { routes: { [`GET ${path}`]: (exchange) => sendBytes(exchange, Buffer.from(body), allHeaders) } };
}

/** The page at `/host.html`, and its style sheet. */
export function hostPage(port: number, options: PageOptions): Service[] {
  const { html = '', head = '', css = '', lang = 'en', dir, build = 'classic', csp = {} } = options;
  const markup = `<!doctype html>
<html lang="${lang}"${dir ? ` dir="${dir}"` : ''}>
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Host page</title>
${css && '<link rel="stylesheet" href="/host.css">'}${head}${SCRIPTS[build]}
</head>
<body><main>${html}</main></body>
</html>`;
  return [
    file('/host.html', markup, csp ? { 'Content-Security-Policy': policy(port, csp) } : {}),
    file('/host.css', css),
  ];
}

function policy(port: number, exceptions: Record<string, string | null>): string {
  const directives = new Map([
    ['default-src', "'self'"],
    ['connect-src', `'self' ws://127.0.0.1:${port}`],
    ['require-trusted-types-for', "'script'"],
  ]);
  for (const [name, sources] of Object.entries(exceptions)) {
    const usual = directives.get(name) ?? (name.includes('-src') ? "'self'" : '');
    if (sources === null) directives.delete(name);
    else directives.set(name, `${usual} ${sources}`);
  }
  return [...directives].map((directive) => directive.join(' ')).join('; ');
}
