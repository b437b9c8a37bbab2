// decimal.js, big.js and bignumber.js all keep a sign, an exponent and an array of digits.
import { copied, type Field } from './fields';

/** decimal.js keeps seven decimal places in each digit, so a price has one or two. */
const BASE = 1e7;

const isDigit = (digit: number): boolean => digit >= 0 && digit < BASE && Number.isInteger(digit);

/** One digit travels as itself, two as one negative number, and more as text. */
function packDigits(digits: number[]): number | string {
  if (digits.length === 1 && digits[0] >= 0) return digits[0];
  return digits.length === 2 && digits.every(isDigit) ? -1 - (digits[0] * BASE + digits[1]) : digits.join();
}

const DIGITS: Field = {
  pack: (digits: number[] | null) => digits && packDigits(digits),
  unpack: `(it) => typeof it !== 'number' ? it && it.split(',').map(Number)
    : it >= 0 ? [it] : [Math.floor((-1 - it) / ${BASE}) | 0, (-1 - it) % ${BASE} | 0]`,
};

export const NUMBER_FIELDS: Record<string, Field> = {
  ...copied('s e _isBigNumber'),
  c: DIGITS,
  d: DIGITS,
  // The class that holds the precision. A copy of the package's class travels as a function that the package made.
  constructor: { share: (type: object) => type },
};

/**
 * Makes a copy of a class with its settings. An ES module's own class may reach us by a way that no import shows, and
 * is then known by having the same settings.
 */
export const copyOfClass = (copy: string): string => `(Root, statics, mayBeRoot) =>
  mayBeRoot && Object.keys(statics).every((key) => Root[key] === statics[key]) ? Root : Object.assign(${copy}, statics)`;
