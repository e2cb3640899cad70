import { readdirSync } from 'node:fs';
import { posix, resolve } from 'node:path';
import { normalizePath, type Plugin } from 'vite';

/** The order in which the widget adds them itself. The rest follow by name, and then by folder. */
const FOUNDATIONS = ['themes.css', 'launcher.css', 'tokens.css', 'base.css', 'controls.css'];
const FOLDERS = ['.', 'optional', 'rich'];

/** Makes the build of `entry` also write every file of `folder` as one sheet, for `disableInlineCSS`. */
export function styleSheet(entry: string, folder: string): Plugin {
  return {
    name: 'style-sheet',
    apply: 'build',
    transform(code, id) {
      if (id !== normalizePath(resolve(entry))) return undefined;
      const names = FOLDERS.flatMap((part) =>
        readdirSync(resolve(folder, part))
          .filter((name) => name.endsWith('.css'))
          .sort()
          .map((name) => posix.join(part, name)),
      );
      const ordered = new Set([...FOUNDATIONS, ...names]);
      const imports = [...ordered].map((name) => `import ${JSON.stringify(resolve(folder, name))};`);
      // Lines added at the end leave the source map true.
      return { code: [code, ...imports].join('\n'), map: null };
    },
  };
}
