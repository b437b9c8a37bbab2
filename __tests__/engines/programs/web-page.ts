import { chunk } from 'lodash-es';
import { codec, pack, perWorker, transfer, unpack } from 'enclose-ts';
import { createPool } from 'enclose-ts/web';
import 'needs-a-dom';

const pool = createPool({ threads: 2 });

class Account {
  static opened = 0;
  #cents: number;
  constructor(cents: number) {
    this.#cents = cents;
  }
  #format(): string {
    return `</script>$&\u2028${(this.#cents / 100).toFixed(2)}`;
  }
  describe(): string {
    return this.#format();
  }
}

class Savings extends Account {
  readonly view: unknown = undefined;
  override describe(): string {
    return `saved ${super.describe()}`;
  }
  /** It cannot travel, and nothing shipped calls it. */
  show(): void {
    output.append(this.describe());
  }
}

const output = document.createElement('output');
const failureOf = (call: Promise<unknown>): Promise<unknown> => call.catch(({ code, path }) => [code, path]);
const calls = perWorker(() => ({ count: 0 }));
const vault = perWorker(() => new Account(1));

class Tag {
  constructor(readonly text: string) {}
}
codec(
  Tag,
  (tag) => tag.text,
  (text) => new Tag(`${text}+`),
);

const opaque = (value: unknown): unknown => value;

const CHECKS: Record<string, () => Promise<unknown>> = {
  polyfills: () => pool.run(() => ['process', 'Buffer', 'document'].filter((name) => name in globalThis)),
  packages: () => pool.map([2, 3], (size) => chunk([1, 2, 3], size)),
  classes: async () => (await pool.run((cents: number) => new Savings(cents), 250)).describe(),
  perWorker: () => pool.run(() => ++calls.get().count),
  twins: () => pool.run(() => vault.get() instanceof Account),
  codecs: async () => (await pool.run((tag: Tag) => new Tag(tag.text), new Tag('a'))).text,
  unpacked: async () => (await unpack<() => number[][]>(pack(() => chunk([1], 1))))(),

  async blobs() {
    const file = Object.assign(new File(['text'], 'a.txt', { type: 'text/plain', lastModified: 5 }), { path: '/a' });
    const [blob, ...facts] = await pool.run(async () => [
      new Blob([file, '!']),
      file.name,
      file.lastModified,
      file.path,
    ]);
    const sizes = await pool.map([file, file], (each) => each.size + file.size, { batchSize: 1 });
    return [await (blob as Blob).text(), ...facts, sizes];
  },

  async images() {
    const image = new ImageData(Uint8ClampedArray.of(1, 2, 3, 4), 1, 1);
    const { data } = image;
    const call = pool.run(() => [image, image.data === data] as const);
    data[0] = 99;
    const [copy, isOne] = await call;
    transfer(data);
    const width = await pool.run((given: ImageData) => given.width, image);
    return [copy instanceof ImageData, [...copy.data], isOne, width, data.length];
  },

  async moved() {
    const bitmap = await createImageBitmap(new ImageData(Uint8ClampedArray.of(9, 8, 7, 255), 1, 1));
    const canvas = new OffscreenCanvas(1, 1);
    const { port1, port2 } = new MessageChannel();
    const heard = new Promise((resolve) => (port1.onmessage = ({ data }) => resolve(data)));
    const paint = (picture: ImageBitmap, surface: OffscreenCanvas, port: MessagePort): ImageBitmap => {
      const context = surface.getContext('2d')!;
      context.drawImage(picture, 0, 0);
      port.postMessage([...context.getImageData(0, 0, 1, 1).data]);
      return transfer(surface.transferToImageBitmap());
    };
    const painted = await pool.run(paint, transfer(bitmap), transfer(canvas), transfer(port2));
    return [bitmap.width, painted instanceof ImageBitmap, painted.width, await heard];
  },

  refused: () => {
    const [node, canvas] = [opaque({ output }), new OffscreenCanvas(1, 1)];
    return Promise.all([
      failureOf(pool.run(() => String(node))),
      failureOf(pool.run((it: OffscreenCanvas) => it.width, canvas)),
    ]);
  },

  /** The worker's reports wait while the page is busy, and must not be taken for silence. */
  async busyPage() {
    const call = pool
      .with({ timeout: 3000 })
      .map([1, 2], (n) => new Promise((done) => setTimeout(done, 300, n)), { batchSize: 2 });
    await new Promise((done) => setTimeout(done, 150));
    for (const start = performance.now(); performance.now() - start < 3200;);
    return call;
  },

  // The second error cannot be packed whole, so it is copied.
  stacks: () =>
    Promise.all(
      [false, true].map(async (holdsPromise) => {
        const error = await pool
          .run((holds: boolean) => {
            const thrown = new Error('bad');
            thrown.message = String(thrown.stack);
            throw holds ? Object.assign(thrown, { later: Promise.resolve() }) : thrown;
          }, holdsPromise)
          .catch((thrown: Error) => thrown);
        return [error.stack!.startsWith(error.message), Object.keys(error)];
      }),
    ),

  deaths: () =>
    Promise.all([
      failureOf(pool.run(() => new Promise(() => close()))),
      failureOf(pool.run(() => new Promise(() => void Promise.reject(new Error('dropped'))))),
      pool.run(() => (postMessage('of its own'), 'unharmed')),
    ]),
};

async function main(): Promise<void> {
  const outcome: Record<string, unknown> = {};
  for (const name of new URLSearchParams(location.search).get('checks')!.split(',')) {
    outcome[name] = await CHECKS[name]().catch(({ code, message }) => ({ code, message }));
  }
  console.log(`outcome: ${JSON.stringify(outcome)}`);
}

void main();
