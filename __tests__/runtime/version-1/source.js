// What payload.bin was packed from. The payload is never written again: every later release has to open it.
import { writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { codec, pack, perWorker } from 'enclose-ts';

class Amount {
  describe() {
    return 'amount';
  }
}
class Money extends Amount {
  static #made = 0;
  #cents;
  constructor(cents) {
    super();
    this.#cents = cents;
    Money.#made++;
  }
  get #euros() {
    return this.#cents / 100;
  }
  describe() {
    return `${super.describe()} ${this.#euros} of ${Money.#made}`;
  }
}

codec(
  TextDecoder,
  ({ encoding }) => encoding,
  (encoding) => new TextDecoder(encoding),
);

let count = 0;
const increment = () => ++count;
function scale(n) {
  return this.factor * n;
}
const triple = scale.bind({ factor: 3 });
const state = perWorker(() => ({ built: true }));
const prices = [new Money(250)];
const decoder = new TextDecoder('utf-16le');
const ring = { name: 'ring' };
ring.next = ring;

const data = {
  ring,
  primitives: [undefined, null, true, -0, NaN, 300, -7, 0.5, -(2n ** 70n), 'ascii', 'é', '\ud800'],
  collections: [new Map([[1, new Set(['a'])]]), Object.assign([], { 2: 'hole' }), Object.freeze({ a: 1 })],
  objects: [new Date(86_400_000), /a+/gi, Object(1), new URL('https://a.example/?b'), new URLSearchParams('c=d')],
  errors: [new RangeError('far'), new DOMException('gone', 'AbortError')].map((it) => Object.assign(it, { stack: '' })),
  binary: [new Uint16Array([1, 2]), Buffer.from('hi')],
  references: [Symbol.for('a'), Symbol.iterator, Math.abs],
};

const run = () => ({
  prices: [...prices, new Money(5)].map((price) => [price instanceof Amount, price.describe()]),
  counts: [increment(), count],
  others: [triple(2), state.get().built, decoder.decode(new Uint8Array([104, 0])), basename('a/b')],
  data,
});

writeFileSync('payload.bin', pack(run));
