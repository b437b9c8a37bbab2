import { closest } from 'fastest-levenshtein';
import type { CallSettings, CommonPoolOptions, MapOptions, StreamOptions } from '../pool';

export interface Rule {
  expected: string;
  accepts(value: unknown): boolean;
}

/** `setTimeout` fires at once for anything longer. */
export const LONGEST_TIMER = 2 ** 31 - 1;

export const COUNT: Rule = {
  expected: 'a positive integer',
  accepts: (value) => Number.isSafeInteger(value) && (value as number) > 0,
};
export const TEXT: Rule = {
  expected: 'a string that is not empty',
  accepts: (value) => typeof value === 'string' && value !== '',
};
export const OBJECT: Rule = { expected: 'an object', accepts: (value) => typeof value === 'object' && value !== null };
export const CALLBACK: Rule = { expected: 'a function', accepts: (value) => typeof value === 'function' };
export const MILLISECONDS: Rule = {
  expected: `a number of milliseconds up to ${LONGEST_TIMER}, or Infinity`,
  accepts: (value) => value === Infinity || (typeof value === 'number' && value >= 0 && value <= LONGEST_TIMER),
};

export const COMMON_POOL_RULES: Record<keyof CommonPoolOptions, Rule> = {
  maxBytes: { expected: COUNT.expected, accepts: (value) => value === Infinity || COUNT.accepts(value) },
  closeTimeout: MILLISECONDS,
  skew: {
    expected: "'error', 'warn' or 'ignore'",
    accepts: (value) => value === 'error' || value === 'warn' || value === 'ignore',
  },
};

const FLAG: Rule = { expected: 'true or false', accepts: (value) => typeof value === 'boolean' };
const SIGNAL: Rule = {
  expected: 'an AbortSignal',
  accepts: (value) => typeof (value as AbortSignal | null)?.throwIfAborted === 'function',
};

export const CALL_RULES: Record<keyof CallSettings, Rule> = {
  timeout: {
    expected: `a positive number of milliseconds up to ${LONGEST_TIMER}, or Infinity`,
    accepts: (value) => value !== 0 && MILLISECONDS.accepts(value),
  },
  retries: { expected: 'an integer from 0', accepts: (value) => value === 0 || COUNT.accepts(value) },
  signal: SIGNAL,
};

export const MAP_RULES: Record<keyof MapOptions, Rule> = {
  signal: SIGNAL,
  onProgress: CALLBACK,
  batchSize: COUNT,
  concurrency: COUNT,
  progress: FLAG,
};

export const STREAM_RULES: Record<keyof StreamOptions, Rule> = { ...MAP_RULES, ordered: FLAG };

/** Messages never show a string that was given, since it may be a secret. */
export function checkOptions<T extends object>(caller: string, options: T, rules: Record<keyof T, Rule>): void {
  if (!OBJECT.accepts(options)) throw new TypeError(`The options of ${caller} must be an object.`);
  for (const [key, value] of Object.entries(options)) {
    if (!Object.hasOwn(rules, key)) {
      const hint =
        Object.hasOwn(CALL_RULES, key) && caller !== 'startWorker'
          ? `Set it with pool.with({ ${key} }).`
          : `Did you mean "${closest(key, Object.keys(rules))}"?`;
      throw new TypeError(`${caller} has no option "${key}". ${hint}`);
    }
    const { accepts, expected } = rules[key as keyof T];
    if (value === undefined || accepts(value)) continue;
    const given = typeof value === 'number' ? `, not ${value}` : '';
    throw new TypeError(`The option "${key}" of ${caller} must be ${expected}${given}.`);
  }
}
