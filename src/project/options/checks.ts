import { isRecord } from '../../files/is-record';

/** Returns what is wrong with a value. `name` is how the user would find it: `operators[0].sends`. */
export type Check = (value: unknown, name: string) => string[];

function mismatch(name: string, expected: string, value: unknown): string {
  const { inspect } = require('node:util') as typeof import('node:util');
  const shown = typeof value === 'string' ? JSON.stringify(value) : inspect(value, { depth: 0 });
  return `${name || 'The options'} must be ${expected}, not ${shown}.`;
}

function suggestion(given: string, known: string[]): string {
  const { closest } = require('fastest-levenshtein') as typeof import('fastest-levenshtein');
  return `Did you mean "${closest(given, known)}"?`;
}

export function must(expected: string, accepts: (value: unknown) => boolean): Check {
  return (value, name) => (accepts(value) ? [] : [mismatch(name, expected, value)]);
}

export function listOf(check: Check): Check {
  return (value, name) =>
    Array.isArray(value)
      ? Array.from(value).flatMap((item, index) => check(item, `${name}[${index}]`))
      : [mismatch(name, 'an array', value)];
}

/** An object with no keys but these, all optional. */
export function shape(fields: Record<string, Check>): Check {
  return (value, name) => {
    if (!isRecord(value)) return [mismatch(name, 'an object', value)];
    return Object.entries(value).flatMap(([key, field]) => {
      const fieldName = name ? `${name}.${key}` : key;
      if (!Object.hasOwn(fields, key)) {
        return [`Unknown option "${fieldName}". ${suggestion(key, Object.keys(fields))}`];
      }
      return field === undefined ? [] : fields[key](field, fieldName);
    });
  };
}
