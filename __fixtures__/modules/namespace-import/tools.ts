export const inner = (n: number) => n + 1;
export const half = (n: number) => n / 2;

export function twice(n: number) {
  return n + n;
}
