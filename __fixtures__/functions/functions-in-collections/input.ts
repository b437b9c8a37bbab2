import { remote } from '../../support/remote';

const registry = new Map<string, (n: number) => number>();
const table: Record<string, (n: number) => number> = {};

function register(name: string, fn: (n: number) => number) {
  registry.set(name, fn);
}

function fill(into: Record<string, (n: number) => number>) {
  for (const by of [1, 2]) into[`add${by}`] = (n) => n + by;
}

register('neg', (n) => -n);
fill(table);

Object.assign(table, {
  sq(n: number) {
    return n * n;
  },
});

const built = Object.fromEntries([2, 3].map((by) => [`x${by}`, (n: number) => n * by] as const));
const set = new Set([(n: number) => n + 9]);

async function later() {
  return (n: number) => n - 1;
}

export async function main() {
  const awaited = await later();
  const [first] = [(n: number) => n * 11];
  const { g = (n: number) => n * 13 } = {} as { g?: (n: number) => number };
  const out = [];
  for (const f of [(n: number) => n + 100, (n: number) => n + 200]) out.push(await remote(f, 1));
  out.push(await Promise.all([(n: number) => n + 300].map((f) => remote((n: number) => f(n), 1))));
  return [
    out,
    await remote(
      (n: number) => [
        registry.get('neg')!(n),
        table.add2(n),
        table.sq(n),
        built.x3(n),
        [...set][0](n),
        awaited(n),
        first(n),
        g(n),
      ],
      5,
    ),
  ];
}
