import type { Plugin } from 'vite';

const DYNAMIC_IMPORT = /\bimport\(("\.[^"]+")\)/g;
const LIBRARIES = '/src/ui/rich-text/libraries/';

/**
 * A single file has nothing to fetch. Left dynamic, an import has the bundler wrap each module behind it in a
 * function, with every constant turned into a variable that the minifier cannot fold.
 */
function importAtOnce(code: string): string {
  const imports: string[] = [];
  const rewritten = code.replace(DYNAMIC_IMPORT, (_call, path: string) => {
    const name = `lazyModule${imports.length}`;
    imports.push(`import * as ${name} from ${path};`);
    return `Promise.resolve(${name})`;
  });
  return [rewritten, ...imports].join('\n');
}

/**
 * Setting up marked and DOMPurify would be a tenth of the start-up time. The bundler runs a required module when
 * it is first asked for, and an imported one at the start.
 */
function requireOnUse(code: string): string {
  let rewritten = code;
  for (const [statement, name, path] of code.matchAll(/^import (?:\* as )?(\w+) from (.+);/gm))
    rewritten = rewritten.replace(statement, '').replace(`=> ${name};`, `=> require(${path});`);
  return rewritten;
}

/** Makes a build that cannot be split smaller, and quicker to start. */
export function singleFile(environment: string): Plugin {
  return {
    name: 'single-file',
    enforce: 'post',
    applyToEnvironment: ({ name }) => name === environment,
    transform(code, id) {
      if (id.includes('/node_modules/')) return undefined;
      // No line moves, so the source map stays of use.
      return { code: id.includes(LIBRARIES) ? requireOnUse(code) : importAtOnce(code), map: null };
    },
  };
}
