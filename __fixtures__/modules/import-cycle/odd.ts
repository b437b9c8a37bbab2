import { even } from './even';

export const zero = even(0);

export function odd(n: number): boolean {
  return n !== 0 && even(n - 1);
}
