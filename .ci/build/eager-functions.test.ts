import { expect, test } from 'vitest';
import { parenthesizeFunctions } from './eager-functions';

const rewrite = (code: string) => parenthesizeFunctions(code).toString();
const run = (code: string) => import(/* @vite-ignore */ `data:text/javascript,${encodeURIComponent(code)}`);

test('puts declarations, expressions and arrows in parentheses', () => {
  expect(rewrite('export function a() {}')).toBe('export var a = (function () {});');
  expect(rewrite('f(function () {}, (x) => (y) => x)')).toBe('f((function () {}), ((x) => ((y) => x)))');
});

test.each([
  [
    'a call before the declaration',
    'export default a(); function a() { return b(); function b() { return 1 } }',
  ],
  ['an exported declaration', 'export default a(); export function a() { return a.name }'],
  ['recursion', 'function a(n) { return n ? n + a(n - 1) : 0 } export default a(3)'],
  ['a function that replaces itself', 'function a() { a = () => 2; return 1 } export default [a(), a()]'],
  [
    'the later of two',
    'export default (() => { return a(); function a() { return 1 } function a() { return 2 } })()',
  ],
  ['a directive', 'export default a(); function a() { "use strict"; return b(); function b() { return 1 } }'],
  [
    'async and generators',
    'export default [await a(), ...b()]; async function a() { return 1 } function* b() { yield 2 }',
  ],
  ['code without semicolons', 'let r = [0]\nfunction a() {}\n[1].forEach(a)\nexport default r'],
  ['a constructor', 'A.prototype.b = 1; function A() {} export default new A().b'],
  [
    'methods',
    'class A { b() { return 1 } c = () => 2 } export default [new A().b(), new A().c(), { get d() { return 3 }, e() {} }.d]',
  ],
  [
    'minified code',
    'function a(){return 1}function b(){return 2}var c=a();function d(){return 3}export default[c,b(),d()]',
  ],
])('%s works as before', async (_, code) => {
  expect(rewrite(code)).not.toBe(code);
  expect((await run(rewrite(code))).default).toEqual((await run(code)).default);
});
