import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { compilerOptions } from './reference';

const pages = [
  'README.md',
  ...readdirSync('docs').flatMap((name) => (name.endsWith('.md') ? `docs/${name}` : [])),
].map((path) => ({ path, text: readFileSync(path, 'utf8') }));

/** What the samples take for granted. */
const AMBIENT = `
  declare const WebSDK: typeof import('switchboard-chat').WebSDK;
  declare const Bots: import('switchboard-chat').WebSDK, chat: typeof Bots;`;
/** Any other undeclared name stands for something of the page's own. */
const UNDECLARED = [2304, 2552, 18004];

test('every code sample passes the type checker', () => {
  const samples = new Map([[resolve('docs/ambient.d.ts'), AMBIENT]]);
  for (const { path, text } of pages) {
    for (const [index, [, language = 'js', fenced, inline]] of [
      ...text.matchAll(/```([jt]s)\n(.*?)```|<script>(.*?)<\/script>/gs),
    ].entries()) {
      samples.set(resolve(`${path}.${index + 1}.${language}`), `${fenced ?? inline}\nexport {};`);
    }
  }
  const options = {
    ...compilerOptions(),
    strict: false,
    allowJs: true,
    checkJs: true,
    paths: { 'switchboard-chat': [resolve('src/index.ts')] },
  };
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (name) => samples.get(resolve(name)) ?? readFile(name);
  const program = ts.createProgram([...samples.keys()], options, host);
  const faults = [...samples.keys()].flatMap((name) =>
    ts.getPreEmitDiagnostics(program, program.getSourceFile(name)),
  );
  expect(samples.size).toBeGreaterThan(10);
  expect(
    ts.formatDiagnostics(
      faults.filter(({ code }) => !UNDECLARED.includes(code)),
      host,
    ),
  ).toBe('');
});

test('every link between pages leads somewhere, and the README leads to every page', () => {
  const linksOf = ({ path, text }) =>
    [...text.replace(/`.*?`/g, '').matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, target]) =>
      join(dirname(path), target),
    );
  expect(pages.flatMap(linksOf).filter((target) => !existsSync(target))).toEqual([]);
  expect(linksOf(pages[0])).toEqual(expect.arrayContaining(pages.slice(1).map(({ path }) => join(path))));
});
