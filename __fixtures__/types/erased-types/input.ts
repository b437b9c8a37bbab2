import { remote } from '../../support/remote';

function over(a: string): string;
function over(a: number): number;
function over(this: unknown, a: unknown, b?: number) {
  return a;
}

const box = { v: 1 as number | undefined };

export const main = () =>
  remote(<T,>(x: T) => {
    type A = T;
    interface B {
      a: A;
    }
    let y!: number;
    y = (box.v! as number) satisfies number;
    const same = <U,>(value: U) => value;
    const f = same<number>;
    return [
      x as A,
      f(y),
      over(2),
      (box as any)?.v!.toFixed(1),
      `a
b`,
      /[/]\//.source,
      1_000n,
      null,
    ];
  }, 1);
