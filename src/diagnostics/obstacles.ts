// What to do about each kind of value that cannot travel.
import { isOneOfAKind } from '../runtime/common/known-types';
import type { Obstacle } from './types';

interface Remedy {
  /** For the docs page. */
  examples: string;
  /** When a closure captures it. `path` leads to the obstacle, and `own` is the fix in the user's own code. */
  capture(path: string, type: string, own?: string): string;
  /** When an operator sends it as data. */
  data(type: string): string;
}

const detail = (own: string | undefined): string => (own ? `: ${own}` : '');
const className = (type: string): string => type.replace(/[< ].*/s, '');

/** An obstacle inside a collection is made on the worker with the collection: `peers[…].link` with `peers`. */
function perWorker(path: string): string {
  const holder = path.replace(/(?:\[|\.(?:keys|values)\(\)).*/s, '');
  if (holder === 'this') return 'make and prepare the object in a perWorker, then use its get() in place of this';
  return `make and prepare ${holder} in a perWorker, then use ${holder}.get()`;
}

/** The platform's classes whose text is all of their state. */
const MADE_FROM_TEXT = new Set(['MIMEType', 'X509Certificate']);

export const codecFor = (type: string): string | undefined =>
  MADE_FROM_TEXT.has(type) ? `codec(${type}, (value) => value.toString(), (text) => new ${type}(text))` : undefined;

function orCodec(type: string): string {
  const [name, call] = [className(type), codecFor(type)];
  if (call) return ` Or declare how it travels: ${call}.`;
  return ` A codec for ${name} works only if you can read back all that it was made from.`;
}

const onSender = (path: string): string =>
  `keep ${path} on the sender, since a worker's own would be another one. ` +
  'Read what the closure needs from it before the call, and act on the result afterwards.';

export const REMEDIES: Record<Obstacle['kind'], Remedy> = {
  connection: {
    examples: 'A socket, stream, server, file handle or abort signal',
    capture: (path, _, own = perWorker(path)) =>
      `open it on the worker: ${own}. Or return the data, and use it on the sender.`,
    data: () => 'send what identifies it, such as an address or a path, and open it where it is used.',
  },
  timer: {
    examples: 'A timer',
    capture: (path) =>
      `start the timer inside the closure, or leave ${path} on the sender and act on the result there.`,
    data: () => 'send the delay, and start the timer where it is needed.',
  },
  promise: {
    examples: 'A promise',
    capture: (path, _, own = `await ${path} before the operator call, and capture the value that it gives`) =>
      `await it on the sender: ${own}.`,
    data: () => 'await it first, and send the value that it gives.',
  },
  weak: {
    examples: 'A `WeakRef` or a `FinalizationRegistry`',
    capture: (path, _, own) =>
      `capture the value itself${detail(own)}. If it is a cache, give each worker one: ${perWorker(path)}.`,
    data: () => 'send the value itself.',
  },
  iterator: {
    examples: 'A running generator or iterator',
    capture: (path, _, own) =>
      `collect its items into an array on the sender and capture that${detail(own)}. Or start ${path} inside the closure.`,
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
    capture: (path) => `capture a copy of its bytes: new Uint8Array(${path}).slice().`,
    data: () => 'send a copy of its bytes: new Uint8Array(buffer).slice().',
  },
  native: {
    examples: 'A `Blob`',
    capture: (path, _, own = perWorker(path)) =>
      `create it on the worker: ${own}. Or capture its content as plain data.`,
    data: () => 'send its content as plain data: text, bytes or entries.',
  },
  context: {
    examples: 'An `AsyncLocalStorage`',
    capture: (path, _, own) =>
      `${own ?? `read ${path}.getStore() into a constant before the operator call, and capture that`}.`,
    data: () => 'send what getStore() returns.',
  },
  stateful: {
    examples: 'A hash that is being computed',
    capture: (path) => `create ${path} inside the closure, or finish it on the sender and capture the digest.`,
    data: () => 'send the digest, or the data to be hashed.',
  },
  'package-class': {
    examples: "An instance of another of the platform's classes",
    capture: (path, type, own = perWorker(path)) => `create it on the worker: ${own}.${orCodec(type)}`,
    data: (type) =>
      codecFor(type)
        ? `declare how it travels: ${codecFor(type)}. Or send the plain data that it holds.`
        : `send the plain data that it holds.${isOneOfAKind(type) ? '' : orCodec(type)}`,
  },
};

/** `a Socket (from node:net)`. */
export function describeObstacle({ type, module }: Obstacle): string {
  const article = /^(?:[aeio]|un(?!i))/i.test(type) ? 'an' : 'a';
  return `${article} ${type}${module ? ` (from ${module})` : ''}`;
}

export function fixCapture(path: string, { kind, type, isForPool }: Obstacle, own?: string): string {
  if (isForPool) {
    return `a worker has no DOM. Read what you need from ${path} before the call, and change it afterwards.`;
  }
  return isOneOfAKind(type) && kind !== 'browser' ? onSender(path) : REMEDIES[kind].capture(path, type, own);
}

export function fixData(sent: 'argument' | 'result' | 'elements', { kind, type }: Obstacle): string {
  const fix = REMEDIES[kind].data(type);
  return sent === 'elements' ? `${fix} A map before this operator can change the elements.` : fix;
}
