import { relative } from 'node:path';
import { normalizePath, type Plugin } from 'vite';

const RELATIVE_IMPORT = /(?<=(?:from |import\()['"])\.\.?\/[^'"]+/g;

/** Writes the `.d.ts` files of one output's entries into `types/` beside them. It checks no types. */
export function declarations(outputName: string): Plugin {
  return {
    name: 'declarations',
    applyToEnvironment: ({ name }) => name === outputName,
    async generateBundle(_, bundle) {
      const { default: ts } = await import('typescript');
      const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile) as { config: unknown };
      const { options } = ts.parseJsonConfigFileContent(config, ts.sys, process.cwd());
      const entries = Object.values(bundle).flatMap((file) =>
        file.type === 'chunk' && file.isEntry && file.facadeModuleId ? file.facadeModuleId : [],
      );
      const program = ts.createProgram(entries, {
        ...options,
        types: [],
        noEmit: false,
        noCheck: true,
        declaration: true,
        emitDeclarationOnly: true,
      });
      program.emit(undefined, (path, text) =>
        this.emitFile({
          type: 'asset',
          fileName: `types/${normalizePath(relative('src', path))}`,
          // Node's module resolution needs the extensions that the source leaves out.
          source: text.replace(RELATIVE_IMPORT, (to) =>
            ts.sys.fileExists(ts.sys.resolvePath(`${path}/../${to}/index.ts`))
              ? `${to}/index.js`
              : `${to}.js`,
          ),
        }),
      );
    },
  };
}
