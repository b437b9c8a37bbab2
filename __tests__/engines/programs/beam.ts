import { Socket } from 'node:net';
import * as beam from 'apache-beam';
import { assertContentsSatisfies } from 'apache-beam/testing/assert';
import * as combiners from 'apache-beam/transforms/combiners';
import { combinePerKey } from 'apache-beam/transforms/internal';
import { chunk } from 'lodash';
import { report } from './report';
import { compare } from './values';

declare global {
  var output: unknown[];
}

/** The direct runner's worker is this process, so a global can collect what the last stage sees. */
async function run<T>(input: T[], build: (rows: beam.PCollection<T>) => beam.PCollection<unknown>): Promise<unknown[]> {
  globalThis.output = [];
  await beam.createRunner({ runner: 'direct' }).run((root) => {
    build(root.apply(beam.create(input, false))).map((row) => globalThis.output.push(row));
  });
  return [...globalThis.output];
}

class Scaler {
  readonly socket = new Socket();
  #factor = 10;
  scale(n: number): number {
    return n * this.#factor;
  }
  run(): Promise<unknown[]> {
    return run([1, 2], (rows) => rows.map((n) => this.scale(n)));
  }
}

class Batcher implements beam.DoFn<number, number[]> {
  readonly log = new Socket();
  private connection?: Socket;
  #pending: number[] = [];
  constructor(private readonly size: number) {}
  startBundle(): void {
    this.connection = new Socket();
  }
  *process(n: number): Generator<number[]> {
    this.#pending.push(this.connection instanceof Socket ? n : NaN);
    if (this.#pending.length === this.size) yield this.#pending.splice(0);
  }
  finishBundle(): void {
    globalThis.output.push({ left: this.#pending });
    this.connection?.destroy();
  }
  get pending(): number {
    return this.#pending.length;
  }
}

class Top implements beam.CombineFn<number, number[], number[]> {
  readonly log = new Socket();
  constructor(private readonly count: number) {}
  createAccumulator = (): number[] => [];
  addInput(best: number[], n: number): number[] {
    return this.mergeAccumulators([best, [n]]);
  }
  mergeAccumulators(lists: Iterable<number[]>): number[] {
    const all = [...lists].flat();
    return all.sort((a, b) => b - a).slice(0, this.count);
  }
  extractOutput(best: number[]): number[] {
    return best;
  }
}

const settings = new Map([['k', 2]]);
const k = (): number => settings.get('k')!;
const NUMBERS = [1, 2, 3, 4, 5];

async function stageNames(build: (rows: beam.PCollection<number>) => void): Promise<string[]> {
  let names: string[] = [];
  await beam.createRunner({ runner: 'direct' }).run((root) => {
    build(root.apply(beam.create([1])));
    const { rootTransformIds, components } = root.pipeline.getProto();
    names = rootTransformIds.slice(1).map((id) => components!.transforms[id].uniqueName);
  });
  return names;
}

void report({
  method: () => new Scaler().run(),
  values: () => compare(async (closure) => (await run([0], (rows) => rows.map(closure)))[0]),
  generator: () =>
    run([1], (rows) =>
      rows.flatMap(function* (n) {
        yield n;
        yield n * k();
      }),
    ),
  packages: () => run([NUMBERS], (rows) => rows.flatMap((list) => chunk(list, k()))),
  builtOnce: () => {
    const identity = { settings };
    return run([1, 2], (rows) => rows.map(() => ({ identity }))).then(
      ([a, b]) =>
        Reflect.get(a!, 'identity') === Reflect.get(b!, 'identity') && Reflect.get(a!, 'identity') !== identity,
    );
  },
  doFnClass: async () => {
    const batcher = new Batcher(2);
    return [await run(NUMBERS, (rows) => rows.apply(beam.parDo(batcher))), batcher.pending];
  },
  doFnLiteral: () => {
    const numberer = {
      next: 0,
      startBundle() {
        this.next = k();
      },
      process(word: string) {
        return [word + this.next++];
      },
    };
    return run(['a', 'b'], (rows) => rows.apply(beam.parDo(numberer)));
  },
  groupBy: () =>
    run(NUMBERS, (rows) => rows.apply(beam.groupBy((n: number) => n % k())).map(({ key, value }) => [key, [...value]])),
  combining: () =>
    run(NUMBERS, (rows) =>
      rows.apply(
        beam
          .groupBy((n: number) => n % k(), 'odd')
          .combining((n) => n * k(), combiners.sum, 'sum')
          .combining((n) => n, new Top(2), 'top')
          .combining(
            (n) => n,
            (a: number, b: number) => Math.max(a, b, k() * 2.25),
            'max',
          )
          .combining((n) => n, { ...combiners.count, extractOutput: (count: number) => count * k() }, 'count'),
      ),
    ),
  combineGlobally: () =>
    run(NUMBERS, (rows) => rows.apply(beam.groupGlobally<number>().combining((n) => n * k(), new Top(1), 'top'))),
  combinePerKey: () =>
    run(NUMBERS, (rows) => rows.map((value) => ({ key: 'all', value })).apply(combinePerKey(new Top(2)))),
  partition: () => run(NUMBERS, (rows) => rows.apply(beam.partition((n: number) => n % k(), 2))[0]),
  localMapOverPartitions: () =>
    run(NUMBERS, (rows) => {
      const parts = rows.apply(beam.partition((n: number) => n % k(), 2));
      const named = parts.map((part: beam.PCollection<number>, index: number) => {
        return rows.pipeline && part.map(beam.withName(`part ${index}`, (n: number) => n * k() + index));
      });
      return named[1];
    }),
  windows: () =>
    run([1, 2], (rows) =>
      rows
        .apply(beam.assignTimestamps((n, time) => time.multiply(0).add(n * k() * 1000)))
        .apply(beam.windowInto(beam.fixedWindows(3)))
        .map((n, { window }) => [n * k(), String(Reflect.get(window.lookup(), 'start'))], {
          window: beam.windowParam(),
        }),
    ),
  windowFn: () =>
    run([1], (rows) => {
      const assignWindows = (time: beam.Instant) => [
        { start: time.multiply(0).add(k()), end: time.multiply(0).add(9) },
      ];
      return rows
        .apply(beam.windowInto({ ...beam.fixedWindows(3), assignWindows }))
        .map(
          (_: number, { window }: { window: beam.ParDoLookupParam<beam.IntervalWindow> }) =>
            String(window.lookup().start),
          { window: beam.windowParam() },
        );
    }),
  binaryCombineFn: () =>
    run([1, 2], (rows) => {
      const add = beam.binaryCombineFn((a: number, b: number) => a + b + k());
      return rows.apply(new beam.GroupBy((n: number) => n * 0 + k()).combining((n) => n, add, 'sum'));
    }),
  coGroupBy: () =>
    run([1, 3], (rows) =>
      beam.P({ rows, more: rows.map((n) => n * k() + 1) }).apply(beam.coGroupBy((n: number) => n % k())),
    ),
  sideInput: () =>
    run([1, 2], (rows) => {
      const offset = beam.singletonSideInput(rows.root().apply(beam.withName('offset', beam.create([100]))));
      return rows.map((n, context) => n * k() + context.offset.lookup(), { offset });
    }),
  withContext: () =>
    run([1], (rows) =>
      rows.map(beam.withContext((n: unknown, context: { add: number }) => Number(n) * k() + context.add, { add: 5 })),
    ),
  assertion: () =>
    run([1], (rows) => {
      rows.apply(assertContentsSatisfies((all: number[]) => void globalThis.output.push([...all].length * k())));
      return rows.flatMap(() => []);
    }),
  names: () =>
    stageNames((rows) => {
      const double = (n: number): number => n * k();
      rows.map(beam.withName('given', (n: number) => n * k()));
      rows.map(double);
      rows.apply(beam.parDo({ beamName: 'field', process: (n: number) => [n * k()] }));
      rows.apply(beam.parDo(beam.withName('instance', new Batcher(1))));
      rows.map((n) => n * k());
      rows.map((n) => n + k());
    }),
});
