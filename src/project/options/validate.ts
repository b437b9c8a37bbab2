import { isRecord } from '../../files/is-record';
import { SetupError } from '../../files/setup-error';
import type { OperatorDescription, Options } from '../../plan/types';
import { listOf, must, shape, type Check } from './checks';
import { packages } from './packages';

const isText = (value: unknown): boolean => typeof value === 'string' && value.trim() !== '';
const isName = (value: unknown): boolean => typeof value === 'string' && /^[^\s.()]+(\.[^\s.()]+)*$/.test(value);
const isIndex = (value: unknown): boolean => Number.isInteger(value) && (value as number) >= 0;
const isOneOf = (value: unknown, ...choices: unknown[]): boolean => choices.includes(value);

const operatorFields = shape({
  module: must('a package name or a path', isText),
  name: must('a name such as "run" or "Rdd.map"', isName),
  closures: listOf(must('the index of an argument, from 0', isIndex)),
  sends: listOf(
    must(
      'the index of an argument, "result", "elements" or "arguments"',
      (value) => isIndex(value) || isOneOf(value, 'result', 'elements', 'arguments'),
    ),
  ),
  as: must('"source"', (value) => value === 'source'),
  imports: must('true or false', (value) => typeof value === 'boolean'),
  methods: listOf(must('the name of a method', isText)),
} satisfies Record<keyof OperatorDescription, Check>);

const operator: Check = (value, name) => {
  const problems = operatorFields(value, name);
  if (problems.length > 0 || !isRecord(value)) return problems;
  const { name: operatorName, closures = [], sends = [] } = value as Partial<OperatorDescription>;
  if (operatorName === undefined) return [`${name} needs a "name", such as "run" or "Rdd.map".`];
  if (closures.length + sends.length === 0) return [`${name} needs "closures" or "sends", to say what travels.`];
  return [];
};

const severity = must('"error", "warn" or "off"', (value) => isOneOf(value, 'error', 'warn', 'off'));

const rules: Check = (value, name) => {
  const { CATALOGUE } = require('../../diagnostics/catalogue') as typeof import('../../diagnostics/catalogue');
  return shape(Object.fromEntries(Object.keys(CATALOGUE).map((code) => [code, severity])))(value, name);
};

const options = shape({
  operators: listOf(operator),
  manifest: must('a path or false', (value) => value === false || isText(value)),
  rules,
  tsconfig: must('a path', isText),
  packages,
} satisfies Record<keyof Options, Check>);

/** Throws one error with all that is wrong. */
export function validateOptions(value: unknown, origin: string): Options {
  const problems = options(value, '');
  if (problems.length === 0) return value as Options;
  throw new SetupError([`invalid options in ${origin}:`, ...problems].join('\n  '));
}
