import { readFileSync } from 'node:fs';
import { SetupError } from './setup-error';

const BYTE_ORDER_MARK = '\uFEFF';

export function withoutByteOrderMark(text: string): string {
  return text.startsWith(BYTE_ORDER_MARK) ? text.slice(1) : text;
}

/** Reads UTF-8 or UTF-16 and drops the byte-order mark. */
export function readText(path: string): string {
  const bytes = readFileSync(path);
  const text = withoutByteOrderMark(decode(bytes));
  if (text.slice(0, 2).includes('\0')) throw new Error(`${path} is not UTF-8 or UTF-16 text. Save it as UTF-8.`);
  return text;
}

/** For text from a tool that decodes every file as UTF-8, and would only report an unexpected character. */
export function refuseUtf16(file: string, text: string): void {
  if (/^(?:\uFFFD\uFFFD)?[^]?\0/.test(text)) {
    throw new SetupError(`${file} is saved as UTF-16, which this toolchain cannot read. Save it as UTF-8.`);
  }
}

// Code and JSON open with an ASCII character, so in UTF-16 with no mark one of the first two bytes is zero.
function decode(bytes: Buffer): string {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return bytes.toString('utf16le');
  if ((first === 0xfe && second === 0xff) || (first === 0 && bytes.length > 1)) {
    const wholeUnits = bytes.subarray(0, bytes.length - (bytes.length % 2));
    return wholeUnits.swap16().toString('utf16le');
  }
  return bytes.toString('utf8');
}
