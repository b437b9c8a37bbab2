import type { ParseError } from 'jsonc-parser';
import type { Disk } from './disk';
import { SetupError } from './setup-error';

/** Reads JSON that may have comments and trailing commas. A file that holds no value counts as `{}`. */
export function readJson(disk: Disk, path: string): unknown {
  const text = disk.read(path);
  if (text === undefined) throw new SetupError(`${path} cannot be read. It must be a file of UTF-8 or UTF-16 text.`);
  const value = parseJson(text, path);
  // This is all that is left of an accent in a legacy code page. In a comment it does no harm.
  if (text.includes('\uFFFD') && JSON.stringify(value).includes('\uFFFD')) {
    throw new SetupError(`${path} has a character that is not valid UTF-8. Save it as UTF-8.`);
  }
  return value;
}

function parseJson(text: string, path: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return parseWithComments(text, path);
  }
}

function parseWithComments(text: string, path: string): unknown {
  const { parse, printParseErrorCode } = require('jsonc-parser') as typeof import('jsonc-parser');
  const errors: ParseError[] = [];
  const value: unknown = parse(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  if (errors.length === 0) return value ?? {};

  const [{ error, offset }] = errors;
  const lines = text.slice(0, offset).split(/\r\n?|\n/);
  const position = `${lines.length}:${lines[lines.length - 1].length + 1}`;
  const problem = printParseErrorCode(error).replace(/\B[A-Z]/g, ' $&');
  throw new SetupError(`${path}:${position} is not valid JSON: ${problem.toLowerCase()}.`);
}
