// Builds functions and classes on the worker, and marks them so that they can be packed again.
import type { Factory, Template } from '../format/template';
import { NONE, type NodeKind } from '../format/node-kinds';
import { store, type AnyFunction, type PrivateScope, type UnpackedMark } from '../marking/store';
import { receivePerWorker } from '../marking/per-worker';
import type { Loader } from '../find/references/table';
import { compileFunction } from './compile';
import { createLoader } from './imports';
import { ReceivedScope } from './private-scope';

/** The functions of one payload, each with what binds its captures. */
export type Received = Map<object, [bind: (values: unknown[]) => void, mark: UnpackedMark]>;

function createFunction(
  [template, factory]: [Template, Factory],
  receiver: unknown,
  parentClass: unknown,
  received: Received,
  privates?: PrivateScope,
): object {
  const [made, bind] = factory.call(receiver, parentClass);
  const mark: UnpackedMark = { kind: 'unpacked', template, receiver, parentClass, privates, bound: NONE };
  store.stamp(made, mark);
  received.set(made, [bind, mark]);
  return made;
}

export function createCode(kind: NodeKind, args: unknown[], received: Received, root: string | undefined): unknown {
  const [first, second, third, fourth] = args;
  switch (kind) {
    case 'function':
      return createFunction(compileFunction(first as string), second, third, received);
    case 'private-scope':
      return new ReceivedScope(first as string);
    case 'scoped-function': {
      const [template, factory, privates] = (first as ReceivedScope).functionAt(second as number);
      return createFunction([template, factory], third, fourth, received, privates);
    }
    case 'prototype':
      if (!received.has(first as object)) throw new TypeError("a prototype is not the payload's own");
      return (first as AnyFunction).prototype;
    case 'bound': {
      const bound = Reflect.apply(Function.prototype.bind, first, args.slice(1)) as object;
      store.stamp(bound, { kind: 'bound', target: first as AnyFunction, args: args.slice(1) });
      return bound;
    }
    case 'per-worker':
      return receivePerWorker(first as string, second as () => unknown);
    default:
      return createLoader(first as Loader, second as string, root);
  }
}

export function bindFunction(fn: object, values: unknown[], received: Received): void {
  const entry = received.get(fn);
  if (!entry) throw new TypeError('they bind captures to what is not a function');
  entry[0](values);
  entry[1].bound = values;
}

export const bindScope = (target: object, members: unknown[]): void => (target as ReceivedScope).bind(members);

export function brand(target: object, scope: unknown, isStatic: boolean, fields: unknown[], isReply: boolean): void {
  if (!(scope instanceof ReceivedScope)) throw new TypeError('private names were expected');
  scope.brand(target, isStatic, fields, isReply);
}
