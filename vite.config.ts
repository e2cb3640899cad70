import { readdirSync } from 'node:fs';
import type { BuildEnvironmentOptions, EnvironmentOptions, LibraryOptions, Rolldown } from 'vite';
import { defineConfig } from 'vitest/config';
import { declarations } from './.ci/build/declarations.ts';
import { eagerFunctions } from './.ci/build/eager-functions.ts';
import { leanMarked } from './.ci/build/lean-marked.ts';
import { parallelImports } from './.ci/build/parallel-imports.ts';
import { guestSpecificity } from './.ci/build/specificity.ts';
import { singleFile } from './.ci/build/single-file.ts';
import { styleSheet } from './.ci/build/style-sheet.ts';
import manifest from './package.json' with { type: 'json' };

const LOCALES = 'src/i18n/locales';
const BANNER = `/*! Switchboard v${manifest.version} | MIT licence */`;
/** Sites pass Oracle's file through their bundlers. In the source, `module` would have ours wrap the whole file. */
const COMMON_JS = 'typeof module=="object"&&module?.exports&&(module.exports=globalThis.WebSDK);';
const RUNTIME_PACKAGES = new RegExp(`^(${Object.keys(manifest.dependencies).join('|')})(/|$)`);

function output(lib: LibraryOptions, build: BuildEnvironmentOptions): EnvironmentOptions {
  return {
    consumer: 'client',
    define: { 'import.meta.env.OUTPUT': JSON.stringify(build.outDir?.replace('dist/', '') ?? 'script') },
    build: {
      lib,
      target: 'es2022',
      // Older targets would turn `:dir()` into a list of languages, and `light-dark()` into variables.
      cssTarget: ['chrome123', 'firefox120', 'safari17.5'],
      cssMinify: true,
      sourcemap: true,
      emptyOutDir: false,
      copyPublicDir: false,
      reportCompressedSize: false,
      ...build,
    },
  };
}

const bannerOf = ({ isEntry }: Rolldown.RenderedChunk): string => (isEntry ? BANNER : '');

/**
 * Nearly all of the core and the panel runs soon after it has come. With this hint, Chromium compiles them off the
 * main thread. Most of the single file never runs, so there `eagerFunctions` marks only what does.
 */
const compileHintOf = ({ isEntry, name }: Rolldown.RenderedChunk): string =>
  isEntry || name === 'panel' ? '//# allFunctionsCalledOnLoad\n' : '';

function minified(options: Rolldown.OutputOptions = {}): Rolldown.RolldownOptions {
  return {
    // Code that the entry shares with a lazy chunk stays in the entry, which saves a request.
    preserveEntrySignatures: 'allow-extension',
    output: { minify: true, postBanner: bannerOf, ...options },
  };
}

/** One self-contained file for a plain script tag. Vite insists on a name, though nothing is exported. */
function classicScript(entry: string, name: string, build?: BuildEnvironmentOptions): EnvironmentOptions {
  return output(
    { entry, formats: ['iife'], name: 'Switchboard', fileName: () => `${name}.js`, cssFileName: name },
    { rolldownOptions: minified(), ...build },
  );
}

/** Everything in `dist`. A further file is one more line here. */
const OUTPUTS = {
  client: classicScript('src/script.ts', 'web-sdk', {
    license: { fileName: 'NOTICES.md' },
    rolldownOptions: minified({ postFooter: COMMON_JS }),
  }),
  worklet: classicScript('src/voice/listening/worklet.ts', 'web-sdk-worklet'),
  canvas: classicScript('src/canvas.ts', 'canvas'),
  locales: output(
    { entry: readdirSync(LOCALES).map((name) => `${LOCALES}/${name}`), formats: ['es'] },
    { outDir: 'dist/locales', emptyOutDir: true, sourcemap: false, rolldownOptions: minified() },
  ),
  cdn: output(
    { entry: 'src/cdn.ts', formats: ['es'], fileName: () => 'web-sdk.js' },
    {
      outDir: 'dist/cdn',
      emptyOutDir: true,
      rolldownOptions: minified({
        // No bundler reads these files again.
        comments: false,
        // Each of these is a few hundred bytes, and would be a request of its own.
        codeSplitting: {
          includeDependenciesRecursively: false,
          groups: [{ name: 'net', test: /src.net.(http|reconnect|socket|split-url|timing)\.ts$/ }],
        },
        postBanner: (chunk) => compileHintOf(chunk) + bannerOf(chunk),
        // The entry lists every language, and hashes do not compress. Older texts would do no harm.
        chunkFileNames: ({ facadeModuleId }) =>
          facadeModuleId?.includes(LOCALES) ? '[name].js' : '[name]-[hash].js',
      }),
    },
  ),
  modules: output(
    { entry: ['src/index.ts', 'src/headless.ts', 'src/element.ts'], formats: ['es'] },
    { outDir: 'dist/esm', emptyOutDir: true, minify: false, rolldownOptions: { external: RUNTIME_PACKAGES } },
  ),
};

export default defineConfig(({ command, mode }) => ({
  plugins: [
    styleSheet('src/script.ts', 'styles'),
    declarations('modules'),
    leanMarked(),
    parallelImports('cdn'),
    singleFile('client'),
    eagerFunctions('client'),
  ],
  css: { postcss: { plugins: [guestSpecificity()] } },
  environments: command === 'build' ? OUTPUTS : {},
  builder: {
    async buildApp(builder): Promise<void> {
      for (const [name, environment] of Object.entries(builder.environments)) {
        const isSkipped = mode === 'quick' && (name === 'cdn' || name === 'modules');
        if (name in OUTPUTS && !isSkipped) await builder.build(environment);
      }
    },
  },
  test: { include: ['{src,demo,e2e,.ci}/**/*.test.{ts,tsx}'], testTimeout: 30_000 },
}));
