export function countPrimes(from: number, width: number): number {
  let count = 0;
  for (let candidate = from; candidate < from + width; candidate++) {
    let divisor = 2;
    while (divisor * divisor <= candidate && candidate % divisor !== 0) divisor++;
    if (divisor * divisor > candidate) count++;
  }
  return count;
}

/** The worker that one would write for Piscina. */
export default function countBatch({ starts, width }: { starts: number[]; width: number }): number[] {
  return starts.map((from) => countPrimes(from, width));
}
