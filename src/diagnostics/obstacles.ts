// What to do about each kind of value that cannot travel.
import type { Obstacle } from './types';

interface Remedy {
  /** For the docs page. */
  examples: string;
  /** When a closure captures it. `path` leads to the obstacle. */
  capture(path: string, type: string): string;
  /** When an operator sends it as data. */
  data(type: string): string;
}

/** `this.store` is declared as `store`. */
const declaredName = (path: string): string => /[#$\p{ID_Continue}]+$/u.exec(path)?.[0] ?? 'value';
const className = (type: string): string => type.replace(/[< ].*/s, '');

/** An obstacle inside a collection is made on the worker with the collection: `peers[…].link` with `peers`. */
function perWorker(path: string): string {
  const holder = path.replace(/(?:\[|\.(?:keys|values)\(\)).*/s, '');
  if (holder === 'this') return 'shared = perWorker(() => …), then shared.get() in place of this';
  return `${declaredName(holder)} = perWorker(() => …), then ${holder}.get()`;
}

const codec = (type: string): string =>
  `declare how it travels: codec(${className(type)}, (value) => …, (data) => new ${className(type)}(…))`;

export const REMEDIES: Record<Obstacle['kind'], Remedy> = {
  connection: {
    examples: 'A socket, stream, server, file handle or abort signal',
    capture: (path) => `open it on the worker: ${perWorker(path)}. Or return the data, and use it on the sender.`,
    data: () => 'send what identifies it, such as an address or a path, and open it where it is used.',
  },
  timer: {
    examples: 'A timer',
    capture: () => 'start the timer inside the closure, or leave it on the sender and act on the result there.',
    data: () => 'send the delay, and start the timer where it is needed.',
  },
  promise: {
    examples: 'A promise',
    capture: () => 'await it on the sender, before the operator call, and capture the value that it gives.',
    data: () => 'await it first, and send the value that it gives.',
  },
  weak: {
    examples: 'A `WeakRef` or a `FinalizationRegistry`',
    capture: (path) => `capture the value itself. If it is a cache, give each worker one: ${perWorker(path)}.`,
    data: () => 'send the value itself.',
  },
  iterator: {
    examples: 'A running generator or iterator',
    capture: () => 'collect its items into an array on the sender and capture that, or start it inside the closure.',
    data: () => 'collect its items into an array, and send that.',
  },
  browser: {
    examples: 'A DOM node or browser handle',
    capture: () =>
      'look the element up inside the closure, with document.querySelector(selector), ' +
      'or pass its handle as an argument: page.evaluate((element) => …, handle).',
    data: () => 'send a selector, or the text and attributes that are needed.',
  },
  memory: {
    examples: 'Shared memory',
    capture: () => 'capture a copy of its bytes: new Uint8Array(buffer).slice().',
    data: () => 'send a copy of its bytes: new Uint8Array(buffer).slice().',
  },
  native: {
    examples: 'A `Blob`',
    capture: (path) => `create it on the worker: ${perWorker(path)}. Or capture its content as plain data.`,
    data: () => 'send its content as plain data: text, bytes or entries.',
  },
  context: {
    examples: 'An `AsyncLocalStorage`',
    capture: (path) => `read ${path}.getStore() into a constant before the operator call, and capture that.`,
    data: () => 'send what getStore() returns.',
  },
  stateful: {
    examples: 'A hash that is being computed',
    capture: () => 'create it inside the closure, or finish it on the sender and capture the digest.',
    data: () => 'send the digest, or the data to be hashed.',
  },
  'package-class': {
    examples: "An instance of another of the platform's classes",
    capture: (path, type) => `${codec(type)}. Or create it on the worker: ${perWorker(path)}.`,
    data: (type) => `${codec(type)}. Or send the plain data that it holds.`,
  },
};

/** `a Socket (from node:net)`. */
export function describeObstacle({ type, module }: Obstacle): string {
  const article = /^(?:[aeio]|un(?!i))/i.test(type) ? 'an' : 'a';
  return `${article} ${type}${module ? ` (from ${module})` : ''}`;
}

export const fixCapture = (path: string, { kind, type }: Obstacle): string => REMEDIES[kind].capture(path, type);

export function fixData(sent: 'argument' | 'result' | 'elements', { kind, type }: Obstacle): string {
  const fix = REMEDIES[kind].data(type);
  return sent === 'elements' ? `${fix} A map before this operator can change the elements.` : fix;
}
