import { readFile, stat } from 'node:fs/promises';
import { extname, join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { HttpError, sendBytes } from './http';
import type { Exchange, Service } from './service';

const PROJECT = fileURLToPath(new URL('../..', import.meta.url));

const MEDIA_TYPES: Record<string, string> = {
  '.css': 'text/css; charset=utf-8',
  '.html': 'text/html; charset=utf-8',
  '.jpg': 'image/jpeg',
  '.js': 'text/javascript; charset=utf-8',
  '.json': 'application/json',
  '.map': 'application/json',
  '.mp3': 'audio/mpeg',
  '.mp4': 'video/mp4',
  '.pdf': 'application/pdf',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.txt': 'text/plain; charset=utf-8',
  '.vtt': 'text/vtt; charset=utf-8',
  '.wav': 'audio/wav',
  '.webm': 'video/webm',
};

export function mediaTypeOf(path: string): string {
  return MEDIA_TYPES[extname(path)] ?? 'application/octet-stream';
}

/** Serves folders of the project under a path such as `/dist/`. The first folder that has the file wins. */
export function staticFiles(prefix: string, ...folders: string[]): Service {
  async function serve(exchange: Exchange): Promise<void> {
    const { pathname } = exchange.url;
    const name = decodePath(pathname.slice(prefix.length)) + (pathname.endsWith('/') ? 'index.html' : '');
    for (const folder of folders) {
      const root = join(PROJECT, folder, sep);
      const path = join(root, name);
      const found = path.startsWith(root) && (await stat(path).catch(() => undefined));
      if (!found) continue;
      if (found.isDirectory()) return addSlash(exchange);
      const headers = { 'Content-Type': mediaTypeOf(path), 'Cache-Control': 'no-cache' };
      return sendBytes(exchange, await readFile(path), headers);
    }
    throw new HttpError(404, `There is no file at ${pathname}.`);
  }
  return { routes: { [`GET ${prefix}*`]: serve, [`GET ${prefix.slice(0, -1)}`]: addSlash } };
}

/** The relative addresses in a folder's page work only under the final slash. */
function addSlash({ response, url }: Exchange): void {
  response.writeHead(302, { Location: `${url.origin}${url.pathname}/${url.search}` }).end();
}

function decodePath(path: string): string {
  try {
    return decodeURIComponent(path);
  } catch {
    throw new HttpError(400, 'The path has a broken percent escape.');
  }
}
