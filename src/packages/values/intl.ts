// Intl's objects are made again from their resolved options. Those do not always lead to the same pattern, so the
// sender tries them, and compares.
import { tagOf } from './shapes';
import { type Foreign, Made, type PackageValues } from './types';

type Options = Record<string, unknown>;

const TIMES = [Date.UTC(2001, 1, 3, 4, 5, 6, 7), Date.UTC(1999, 10, 28, 23, 45, 56, 789), Date.UTC(2024, 6, 1)];
const NUMBERS = [0, 1, 2, -1.5, 0.012345, 12.345, 1234.5678, 15500, 987654321.125];

/** What the object answers, where its resolved options may not say it all. */
const SAMPLES: Record<string, ((value: Foreign) => unknown) | undefined> = {
  DateTimeFormat: (it) => [TIMES.map((time) => it.format(time)), it.formatRange(TIMES[1], TIMES[0])],
  NumberFormat: (it) => NUMBERS.map((number) => it.format(number)),
  PluralRules: (it) => NUMBERS.map((number) => it.select(number)),
};

const TYPES = [
  ...Object.keys(SAMPLES),
  ...['Collator', 'RelativeTimeFormat', 'ListFormat', 'DisplayNames', 'Segmenter', 'DurationFormat', 'Locale'],
];

const nameOf = (prototype: object): string => /^Intl\.(\w+)$/.exec(tagOf(prototype))?.[1] ?? '';

const without = (options: Options, pattern: RegExp): Options =>
  Object.fromEntries(Object.entries(options).filter(([key]) => !pattern.test(key)));

/** A locale may answer a request for `numeric` with `2-digit`, and have another pattern for a request for that. */
function candidatesFor(resolved: Options): Options[] {
  let candidates = [without(resolved, /^hour12$/), resolved, without(resolved, /^hour(?:12|Cycle)$/)];
  for (const key of ['year', 'month', 'day', 'hour', 'minute', 'second']) {
    const widths = key === 'month' ? ['numeric', '2-digit', 'short', 'long'] : ['numeric', '2-digit'];
    const others = widths.includes(resolved[key] as string) ? widths.filter((it) => it !== resolved[key]) : [];
    candidates = [...candidates, ...others.flatMap((width) => candidates.map((it) => ({ ...it, [key]: width })))];
  }
  return [...candidates, without(resolved, /(?:Fraction|Significant)Digits$|^roundingPriority$/)];
}

function findArguments(value: Foreign): string | undefined {
  let prototype = value;
  while (!nameOf(prototype)) prototype = Object.getPrototypeOf(prototype);
  const name = nameOf(prototype);
  if (name === 'Locale') return JSON.stringify([prototype.toString.call(value)]);
  const describe = (it: Foreign): string => JSON.stringify([it.resolvedOptions(), SAMPLES[name]?.(it)]);
  const { locale, ...resolved } = value.resolvedOptions();
  const expected = describe(value);
  const options = candidatesFor(resolved).find((it) => describe(new prototype.constructor(locale, it)) === expected);
  return options && JSON.stringify([locale, options]);
}

const found = new WeakMap<object, string | undefined>();

function argumentsOf(value: object): string | undefined {
  if (!found.has(value)) found.set(value, findArguments(value));
  return found.get(value);
}

const MAKE = '(name) => (text) => new Intl[name](...JSON.parse(text))';

export const INTL: PackageValues = {
  name: 'Intl',
  way: 'codec',
  types: [{ names: TYPES }],
  isPrototype: (prototype) => TYPES.includes(nameOf(prototype)),
  accepts: (value) => argumentsOf(value) !== undefined,
  formOf(prototype) {
    const decoder = new Made(MAKE, nameOf(prototype));
    return { keys: new Set(), encode: (value) => ({ decoder, wire: argumentsOf(value) }) };
  },
};
