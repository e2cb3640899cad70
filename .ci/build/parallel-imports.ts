import type { Plugin, Rolldown } from 'vite';

const DYNAMIC_IMPORT = /import\(["'`]\.\/([^"'`]+)["'`]\)/g;

/** A chunk, with all that it imports at once. */
function closureOf(name: string, chunks: Record<string, Rolldown.RenderedChunk>): Set<string> {
  const names = new Set([name]);
  for (const other of names) for (const imported of chunks[other]?.imports ?? []) names.add(imported);
  return names;
}

/** Has a lazy chunk and the chunks that it imports fetched side by side, rather than one after the other. */
export function parallelImports(environment: string): Plugin {
  return {
    name: 'parallel-imports',
    applyToEnvironment: ({ name }) => name === environment,
    renderChunk(code, { fileName }, _options, { chunks }) {
      const present = closureOf(fileName, chunks);
      const widened = code.replace(DYNAMIC_IMPORT, (call, wanted: string) => {
        const others = [...closureOf(wanted, chunks)].filter((name) => name !== wanted && !present.has(name));
        const calls = others.map((name) => `import("./${name}")`);
        // A failure reaches the caller through the wanted chunk.
        return calls.length ? `(Promise.allSettled([${calls.join()}]), ${call})` : call;
      });
      // No line moves, so the source map stays of use.
      return { code: widened, map: null };
    },
  };
}
