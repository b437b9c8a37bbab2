import { enclose } from 'enclose-ts';

export const cases = [];

export function check(name, fn) {
  cases.push([name, enclose(fn)]);
}
