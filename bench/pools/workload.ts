/** What bench/processes/workload.js times. */
export interface Workload {
  work(): Promise<number>;
  finish(result: number): Promise<number>;
  /** How many calls `work` makes, if the row gives the time of one. */
  count?: number;
}

export const range = (length: number): number[] => Array.from({ length }, (_, index) => index);

export const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);

export async function inTurn(count: number, call: (n: number) => Promise<number>): Promise<number> {
  let total = 0;
  for (let n = 0; n < count; n++) total += await call(n);
  return total;
}
