import { check, run } from 'harness';

function shrunk(createView, size) {
  const buffer = new ArrayBuffer(8, { maxByteLength: 16 });
  new Uint8Array(buffer).set([1, 2, 3, 4, 5, 6, 7, 8]);
  const view = createView(buffer);
  buffer.resize(size);
  return view;
}

function shapeOf(view) {
  try {
    return [view.byteOffset, view.byteLength, view instanceof DataView || view.join()];
  } catch (error) {
    return error.name;
  }
}

/** How the view looks now, and as its buffer grows back. */
function follow(view) {
  const sizes = [view.buffer.byteLength, 5, 8, 12];
  return sizes.map((size) => (view.buffer.resize(size), shapeOf(view)));
}

check('a view of fixed length that is out of bounds', () => {
  const view = shrunk((buffer) => new Uint16Array(buffer, 2, 2), 3);
  return run(() => follow(view));
});

check('a view that tracks its buffer and is out of bounds', () => {
  const view = shrunk((buffer) => new Uint8Array(buffer, 4), 2);
  return run(() => follow(view));
});

check('a DataView that is out of bounds', () => {
  const view = shrunk((buffer) => new DataView(buffer, 2, 4), 4);
  return run(() => follow(view));
});

check('an empty view that is out of bounds', () => {
  const view = shrunk((buffer) => new Uint8Array(buffer, 6, 0), 4);
  return run(() => follow(view));
});

check('views that still fit a shrunk buffer', () => {
  const views = [
    shrunk((buffer) => new Uint8Array(buffer, 4), 4),
    shrunk((buffer) => new Uint8Array(buffer, 1, 3), 4),
    shrunk((buffer) => new Uint8Array(buffer, 4, 0), 4),
    shrunk((buffer) => new Uint8Array(buffer), 0),
    shrunk((buffer) => new DataView(buffer, 2), 2),
  ];
  return run(() => views.map(follow));
});

check('hidden properties of long typed arrays', () => {
  class Samples extends Float32Array {
    get seconds() {
      return this.length / this.rate;
    }
  }
  const lists = [new Uint8Array(200), Buffer.alloc(5000), new Samples(3000), new BigInt64Array(3000)];
  for (const list of lists) Object.defineProperty(list, 'rate', { value: 100 });
  const tagged = Object.defineProperty(new Uint8Array(3000), Symbol.for('tag'), { value: 1 });
  const shadowed = Object.defineProperty(new Uint8Array(3000), 'byteOffset', { value: 7 });
  return run(() => [lists.map((list) => [list.rate, list.seconds]), tagged[Symbol.for('tag')], shadowed.byteOffset]);
});
