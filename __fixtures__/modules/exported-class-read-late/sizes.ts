export class Sizes {
  static base = 2;
  static scale(n: number) { return n * this.base; }
}
export const twice = (n: number) => Sizes.scale(n);
export const countDown = (n: number): number => (n > 0 ? countDown(n - 1) + 1 : 0);
