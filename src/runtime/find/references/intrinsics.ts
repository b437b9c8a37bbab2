// Built-ins that no global names. Each is found by its function here, and by its text in `toSource`.
import { pristineValue } from '../../marking/pristine';

const parentOf = (value: unknown): unknown => Object.getPrototypeOf(value);

export const INTRINSICS = new Map<string, [find: () => unknown, source: string]>([
  ['%TypedArray%', [() => parentOf(Int8Array), 'Object.getPrototypeOf(Int8Array)']],
  ['%AsyncFunction%', [() => async function () {}.constructor, '(async function () {}).constructor']],
  ['%GeneratorFunction%', [() => function* () {}.constructor, '(function* () {}).constructor']],
  ['%AsyncGeneratorFunction%', [() => async function* () {}.constructor, '(async function* () {}).constructor']],
  [
    '%IteratorPrototype%',
    [() => parentOf(parentOf([].values())), 'Object.getPrototypeOf(Object.getPrototypeOf([].values()))'],
  ],
  [
    '%AsyncIteratorPrototype%',
    [
      () => parentOf(parentOf(async function* () {}.prototype)),
      'Object.getPrototypeOf(Object.getPrototypeOf((async function* () {}).prototype))',
    ],
  ],
]);

export const readGlobal = (name: string, realm: object = globalThis): unknown =>
  INTRINSICS.has(name) ? INTRINSICS.get(name)?.[0]() : pristineValue(realm, name);
