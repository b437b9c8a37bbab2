import { remote } from '../../support/remote';

type Handler = (n: number) => number;

class Bus {
  private handlers = new Map<string, Handler[]>();
  on(name: string, handler: Handler) {
    if (!this.handlers.has(name)) this.handlers.set(name, []);
    this.handlers.get(name)!.push(handler);
    return this;
  }
  emit(name: string, n: number) {
    return remote(() => this.handlers.get(name)!.map((h) => h(n)));
  }
}

class Lazy<T> {
  constructor(
    private source: number[],
    private ops: ((x: any) => any)[] = [],
  ) {}
  map<U>(fn: (x: T) => U) {
    return new Lazy<U>(this.source, [...this.ops, fn]);
  }
  run() {
    const { source, ops } = this;
    return remote(() => source.map((x) => ops.reduce((v, op) => op(v), x)));
  }
}

export const main = async () => [
  await new Bus()
    .on('a', (n) => n + 1)
    .on('a', function (n) {
      return n * 3;
    })
    .emit('a', 2),
  await new Lazy<number>([1])
    .map((x) => x + 1)
    .map((x) => `${x}`)
    .run(),
];
