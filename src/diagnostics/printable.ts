// All control characters but the tab, line separators, and the marks that reorder text.
// eslint-disable-next-line no-control-regex
const UNPRINTABLE = /[\0-\x08\x0a-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g;
const CONTROL_PICTURES = 0x2400;

/** Makes one line of a user's text safe for a terminal. Each character gives one character, so columns hold. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, (character) =>
    character < ' ' ? String.fromCharCode(CONTROL_PICTURES + character.charCodeAt(0)) : '\ufffd',
  );
}

/** Splits where JavaScript counts a new line. */
export const splitLines = (text: string): string[] => text.split(/\r\n|[\n\r\u2028\u2029]/);

export const printableLines = (text: string): string => splitLines(text).map(printable).join('\n');

/** JSON in which those characters are escapes, so it is as safe to print and parses to the same value. */
export function printableJson(value: unknown): string {
  return JSON.stringify(value, null, 2).replace(UNPRINTABLE, (character) =>
    character === '\n' ? character : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}
