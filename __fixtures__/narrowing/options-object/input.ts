import { remote } from '../../support/remote';

interface Options {
  format?: (n: number) => string;
  hooks: { before(n: number): number }[];
  signal?: AbortSignal;
}

class Runner {
  private options: Options;
  constructor(options: Partial<Options>) {
    this.options = { hooks: [], ...options };
  }
  run() {
    return remote(
      (n: number) => (this.options.format ?? String)(this.options.hooks.reduce((v, h) => h.before(v), n)),
      1,
    );
  }
}

class Hook {
  by = 4;
  before(n: number) {
    return n + this.by;
  }
}

export const main = async () => [
  await new Runner({}).run(),
  await new Runner({ format: (n) => `<${n}>`, hooks: [new Hook(), { before: (n) => n * 2 }] }).run(),
];
