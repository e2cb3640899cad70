import type { Plugin } from 'vite';

const USED_EXPORTS = ['Lexer', 'Parser', 'Renderer', 'Tokenizer'];

/**
 * marked's file ends by making a default instance, which no bundler can prove idle. That keeps its extension
 * system and hooks in the build, 2 kB gzipped, though we use only its classes.
 */
export function withoutDefaultInstance(code: string): string {
  const exported = new Map([...code.matchAll(/(\w+) as (\w+)[,}]/g)].map(([, local, name]) => [name, local]));
  const end = code.search(new RegExp(`var \\w+=new ${exported.get('Marked')};`));
  if (end < 0 || !USED_EXPORTS.every((name) => exported.has(name)))
    throw new Error('This version of marked is laid out differently. Update .ci/build/lean-marked.ts.');
  return `${code.slice(0, end)}export{${USED_EXPORTS.map((name) => `${exported.get(name)} as ${name}`).join()}};`;
}

export function leanMarked(): Plugin {
  return {
    name: 'lean-marked',
    apply: 'build',
    transform: {
      filter: { id: /\/node_modules\/marked\// },
      // No line moves, so the source map stays of use.
      handler: (code) => ({ code: withoutDefaultInstance(code), map: null }),
    },
  };
}
