// decimal.js, big.js and bignumber.js all keep a sign, an exponent and an array of digits.
import { copied, type Field } from './fields';

const DIGITS: Field = {
  pack: (digits: number[] | null) => digits && (digits.length === 1 ? digits[0] : digits.join()),
  unpack: `(digits) => typeof digits === 'number' ? [digits] : digits && digits.split(',').map(Number)`,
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
