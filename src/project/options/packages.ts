// Checks the `packages` option.
import { isRecord } from '../../files/is-record';
import type { PackageEntry } from '../../plan/types';
import { listOf, must, shape, type Check } from './checks';

const PACKAGE_NAME = /^(?:@[\w.-]+\/)?\w[\w.-]*$/;

const matching = (expected: string, pattern: RegExp): Check =>
  must(expected, (value) => typeof value === 'string' && pattern.test(value));

const calls = listOf(
  matching('the name of a call, such as "configure" or "tz.setDefault"', /^[^\s.()]+(\.[^\s.()]+)*$/),
);

const methods = listOf(matching('the name of a function or a method, or "()"', /^(?:[^\s.()]+|\(\))$/));
const flag = must('true or false', (value) => typeof value === 'boolean');

const entry = shape({
  setup: calls,
  once: calls,
  settings: calls,
  unrepeatable: calls,
  registrations: calls,
  extends: listOf(matching("a package's name", PACKAGE_NAME)),
  effects: listOf(matching('the start of a module\'s name, such as "dayjs/locale/"', /^\S+$/)),
  polyfill: flag,
  decorators: matching('"repeat" or "metadata"', /^(?:repeat|metadata)$/),
  rebuild: flag,
  immutable: (value, name) => (value === true ? [] : methods(value, name)),
  mutable: methods,
  reads: methods,
  callsOnce: methods,
  finishes: methods,
  lateSetup: flag,
  scratch: listOf(matching("a property's name", /^\S+$/)),
} satisfies Record<keyof PackageEntry, Check>);

export const packages: Check = (value, name) => {
  if (!isRecord(value)) return must("an object whose keys are packages' names", isRecord)(value, name);
  return Object.entries(value).flatMap(([key, given]) =>
    PACKAGE_NAME.test(key)
      ? entry(given, `${name}[${JSON.stringify(key)}]`)
      : [`${name} has the key ${JSON.stringify(key)}, which is not a package's name such as "dayjs" or "@scope/name".`],
  );
};
