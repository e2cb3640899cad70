import { execSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export const DEEP_CHAT_VERSION = '2.4.2';

export interface Contender {
  /** Its script in `page/`, which puts it on the page. */
  id: 'switchboard' | 'deep-chat' | 'plain';
  /** The tags that load it. What comes from `/dist/` and `/library/` is weighed. */
  tags: string;
  /** The files under `/library/`. */
  library?(): Record<string, Buffer>;
}

/** It is no dependency of the project, so it goes into the system's temporary folder. */
function deepChatBundle(): Buffer {
  const folder = join(tmpdir(), `switchboard-bench-${DEEP_CHAT_VERSION}`);
  const bundle = join(folder, 'node_modules/deep-chat/dist/deepChat.bundle.js');
  if (!existsSync(bundle)) {
    mkdirSync(folder, { recursive: true });
    execSync(`npm install --prefix . --ignore-scripts --no-audit --no-fund deep-chat@${DEEP_CHAT_VERSION}`, {
      cwd: folder,
      stdio: ['ignore', 'ignore', 'inherit'],
    });
  }
  return readFileSync(bundle);
}

export const SWITCHBOARD: Contender = { id: 'switchboard', tags: '<script src="/dist/web-sdk.js"></script>' };

export const SWITCHBOARD_CDN: Contender = {
  id: 'switchboard',
  tags: '<script type="module" src="/dist/cdn/web-sdk.js"></script>',
};

export const DEEP_CHAT: Contender = {
  id: 'deep-chat',
  tags: '<script type="module" src="/library/deep-chat.js"></script>',
  library: () => ({ 'deep-chat.js': deepChatBundle() }),
};

export const PLAIN_DOM: Contender = {
  id: 'plain',
  tags: '<script src="/library/marked.js"></script><script src="/library/purify.js"></script>',
  library: () => ({
    'marked.js': readFileSync('node_modules/marked/lib/marked.umd.js'),
    'purify.js': readFileSync('node_modules/dompurify/dist/purify.min.js'),
  }),
};
