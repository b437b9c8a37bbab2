const { testPrograms } = require('./support');

/** Fails the local comparison if the file has run on the sender by the time that the closure is done. */
const UNTOUCHED = `const ranHere = (name: string) => !('isLocal' in pool) && name in globalThis;`;

testPrograms({
  'a file that the sender has not loaded runs on the worker only': {
    files: {
      'heavy.ts': `(globalThis as any).heavyRan = true; const POWER = 3; export const cube = (n: number) => n ** POWER;`,
    },
    main: `${UNTOUCHED} export const main = async () => [await pool.run(async () => (await import('./heavy.js')).cube(3)), ranHere('heavyRan')];`,
    captures: ['POWER', 'import("./heavy.js").cube'],
  },
  'it runs only when asked for, and once': {
    files: {
      'boom.ts': `throw new Error('ran'); export const never = 1;`,
      'count.ts': `export let count = 0; export function next() { return ++count; }`,
    },
    main: `const other = () => import('./count.js');
      export const main = () => pool.run(async (wanted) => {
        if (wanted) await import('./boom.js');
        const [a, b] = await Promise.all([import('./count.js'), other()]);
        return [a.next(), b.next(), a.count, await import('./boom.js').catch((error) => error.message)];
      }, false);`,
  },
  'a loaded file brings its state, narrowed': {
    files: {
      'state.ts': `import { Socket } from 'node:net';
        export const link = new Socket(); export let rate = 1;
        export const setRate = (next: number) => { rate = next; }; export const scale = (n: number) => n * rate;`,
    },
    main: `export async function main() {
        (await import('./state.js')).setRate(5);
        return [
          await pool.run(async () => { const { scale } = await import('./state.js'); return scale(2); }),
          await pool.run(() => import('./state.js').then((state) => { state.setRate(7); return [state.rate, state.scale(1)]; })),
        ];
      }`,
  },
  'an unloaded file shares the state and the classes of the loaded ones that it imports': {
    files: {
      'money.ts': `export class Money { constructor(public cents: number) {} } export const config = { fee: 0, unused: new (require('node:net').Socket)() };`,
      'report.ts': `import { basename } from 'node:path'; import * as money from './money'; import { Money, config } from './money';
        import { pad } from './pad';
        export default (m: unknown) => [m instanceof Money, config.fee, money.config.fee, pad(basename('/a/b'))];`,
      'pad.ts': `import os from 'node:os'; export function pad(text: string) { return text + os.EOL; }`,
    },
    main: `import { Money, config } from './money'; config.fee = 4; const price = new Money(1);
      export const main = () => pool.run(async () => (await import('./report.js')).default(price));`,
  },
  ...Object.fromEntries(
    ['not loaded', 'loaded'].map((state) => [
      `every form of export, ${state}`,
      {
        files: {
          'index.ts': `import { one } from './parts'; import type { Shape } from './types'; import { Size } from './types';
            export * from './parts'; export * from './types'; export * as parts from './parts'; export { one as uno, type Shape };
            export { default as fn } from './fn'; export { default as Type } from './type'; export { default as data } from './data';
            export { sep } from 'node:path';
            export enum Colour { Red = 2 } export namespace Space { export const inner = Size.Big; }
            export class Point { z!: number; constructor(public x: number) {} }
            export const { left, right: [right] } = { left: 1, right: [2] };`,
          'parts.ts': `export const one = 1; export function two() { return 2; }`,
          'types.ts': `export interface Shape { sides: number } export enum Size { Big = 9 }`,
          'fn.ts': `export default function () { return 'fn'; }`,
          'type.ts': `export default class { kind = 'type'; }`,
          'data.ts': `export default { list: [1], size() { return this.list.length; } };`,
        },
        main: `export async function main() {
            ${state === 'loaded' ? "await import('./index.js');" : ''}
            return pool.run(async () => {
              const all = await import('./index.js');
              return [Object.keys(all).filter((key) => key !== 'Shape').sort(), all.uno, all.two(), all.parts.one, all.fn(), new all.Type().kind,
                all.data.size(), all.sep, all.Colour[2], all.Space.inner, { ...new all.Point(1) }, all.left, all.right];
            });
          }`,
      },
    ]),
  ),
  'a cycle of imports, and an import() within': {
    files: {
      'a.ts': `import { fromB } from './b'; export function hoisted() { return 'a'; } export const both = fromB + hoisted();
        export const more = async () => (await import('./c.js')).c;`,
      'b.ts': `import { hoisted } from './a'; export const fromB = 'b' + hoisted();`,
      'c.ts': `export const c = 'c';`,
    },
    main: `export const main = () => pool.run(async () => { const a = await import('./a.js'); return [a.both, await a.more()]; });`,
  },
  'CommonJS and JSON': {
    files: {
      'old.cjs': `const { join } = require('node:path'); const table = require('./table.json'); const base = require('./base.cjs');
        module.exports = { find: (key) => join(base.prefix, table[key]) };`,
      'base.cjs': `exports.prefix = 'x';`,
      'table.json': '{ "a": "b" }',
    },
    main: `require('./base.cjs').prefix = 'changed';
      export const main = () => pool.run(async () => { const old = await import('./old.cjs'); return [old.find('a'), old.default.find('a')]; });`,
  },
  'a file that needs its own place on disk': {
    files: { 'where.ts': `export const where = __dirname;` },
    main: `export const main = () => pool.run(async () => (await import('./where.js')).where);`,
    refuses: /^threw unserializable-capture: .*where\.ts.*__dirname[^]*Fix: load src.*where\.ts on the sender/,
  },
  'the same, with the fix': {
    files: { 'where.ts': `export const where = __dirname;` },
    main: `export const main = async () => (await import('./where.js'), pool.run(async () => (await import('./where.js')).where));`,
  },
  'in source': {
    files: { 'half.ts': `export const half = (n: number) => n / 2;` },
    main: `import { toSource } from 'enclose-ts'; const run = async () => (await import('./half.js')).half(3);
      export const main = () => ('isLocal' in pool ? run : (0, eval)(toSource(run)))();`,
  },
  'a computed path': {
    files: { 'en.ts': `export const hello = 'hi';` },
    main: "const name = 'en'; export const main = () => pool.run(async () => (await import(`./${name}.js`)).hello);",
    rejects: /unshippable-function/,
  },
});
