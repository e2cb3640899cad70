import { readFileSync } from 'node:fs';
import { marked } from 'marked';
import { expect, test } from 'vitest';
import { withoutDefaultInstance } from './lean-marked';

test('what is left of marked reads a document as the whole does', async () => {
  const code = withoutDefaultInstance(readFileSync('node_modules/marked/lib/marked.esm.js', 'utf8'));
  const lean = await import(
    /* @vite-ignore */ `data:text/javascript;base64,${Buffer.from(code).toString('base64')}`
  );
  const text = readFileSync('README.md', 'utf8');
  expect(Object.keys(lean)).toEqual(['Lexer', 'Parser', 'Renderer', 'Tokenizer']);
  expect(lean.Parser.parse(lean.Lexer.lex(text))).toBe(marked.parse(text));
});

test('a file that is laid out differently stops the build', () => {
  expect(() => withoutDefaultInstance('export class Marked {}')).toThrow('laid out differently');
});
