// Prints what a page downloads, and fails when that passes its budget. Run it after a build.
import { readdirSync, readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { build, type Rolldown } from 'vite';

const gzipped = (code: string): number => gzipSync(code, { level: 9 }).length / 1000;
const STATIC_IMPORT = /(?:from|import)\s*["'`]\.\/([^"'`]+)/g;

/** The chunks whose names begin so, with all that they import at once. */
function sizeOf(chunks: Map<string, string>, ...names: string[]): number {
  const loaded = new Set<string>();
  for (const name of names) {
    const file = [...chunks.keys()].find(
      (other) => other === name || new RegExp(`^${name}(-.{8})+\\.js$`).test(other),
    );
    if (!file) throw new Error(`The build has no chunk named "${name}".`);
    loaded.add(file);
  }
  for (const file of loaded)
    for (const [, imported = ''] of chunks.get(file)?.matchAll(STATIC_IMPORT) ?? []) loaded.add(imported);
  return [...loaded].reduce((sum, file) => sum + gzipped(chunks.get(file) ?? ''), 0);
}

/** The headless entry as a site's own bundler would give it. */
async function bundleHeadless(): Promise<Map<string, string>> {
  const input = { headless: 'dist/esm/headless.js' };
  const { output } = (await build({
    configFile: false,
    logLevel: 'silent',
    build: {
      write: false,
      modulePreload: false,
      rolldownOptions: { input, preserveEntrySignatures: 'allow-extension' },
    },
  })) as Rolldown.RolldownOutput;
  return new Map(
    output.flatMap((file) =>
      file.type === 'chunk' ? [[file.fileName.replace('assets/', ''), file.code]] : [],
    ),
  );
}

const cdnFiles = readdirSync('dist/cdn').filter((name) => name.endsWith('.js'));
const cdn = new Map(cdnFiles.map((name) => [name, readFileSync(`dist/cdn/${name}`, 'utf8')]));

const SIZES: [what: string, size: number, budget: number][] = [
  ['CDN build, until the launcher shows, connected to Oracle', sizeOf(cdn, 'web-sdk.js', 'oracle'), 31.5],
  ['CDN build, until the first Markdown reply', sizeOf(cdn, 'web-sdk.js', 'oracle', 'panel'), 94.5],
  ['Single file, with all five back ends and voice', gzipped(readFileSync('dist/web-sdk.js', 'utf8')), 190],
  ['Headless entry, with Oracle', sizeOf(await bundleHeadless(), 'headless', 'oracle'), 28],
];

for (const [what, size, budget] of SIZES) {
  console.log(`${what}: ${size.toFixed(1)} kB gzipped, of ${budget}${size > budget ? '. Over budget.' : ''}`);
  if (size > budget) process.exitCode = 1;
}
