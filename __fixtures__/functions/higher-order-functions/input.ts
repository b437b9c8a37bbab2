import { remote } from '../../support/remote';

const compose = (...fns: ((n: number) => number)[]) => fns.reduce((f, g) => (n) => g(f(n)));
const pipe =
  (...fns: Function[]) =>
  (x: unknown) =>
    fns.reduce((v, f) => f(v), x);
function memoize<A, R>(fn: (a: A) => R) {
  const cache = new Map<A, R>();
  return (a: A) => {
    if (!cache.has(a)) cache.set(a, fn(a));
    return cache.get(a)!;
  };
}

const curry = (f: (a: number, b: number) => number) => (a: number) => (b: number) => f(a, b);
const twice = (a: number) => (f: (n: number) => number) => (n: number) => f(f(n)) + a;

export async function main() {
  const k = 3;
  const slow = memoize((n: number) => n * k);
  slow(1);
  return [
    await remote(
      compose((n) => n + 1, Math.abs, slow),
      -5,
    ),
    await remote(
      pipe((n: number) => n + k, String),
      1,
    ),
    await remote(curry((a, b) => a - b)(10), 3),
    await remote(
      twice(1)((n) => n * 2),
      1,
    ),
  ];
}
