// Builds functions and classes on the worker, and marks them so that they can be packed again.
import type { Factory, ScopeFactory, ScopeTemplate, Template } from '../code/template';
import { NONE, type NodeKind } from '../graph/nodes';
import { isObject, store, type AnyFunction, type PrivateScope, type UnpackedMark } from '../marking/store';
import { receivePerWorker } from '../per-worker';
import { compileFunction, compileScope } from './compile';
import { createLoader } from './imports';

/** The functions of one payload, each with what binds its captures. */
export type Received = Map<object, [bind: (values: unknown[]) => void, mark: UnpackedMark]>;

class ReceivedScope implements PrivateScope {
  readonly names: PrivateScope['names'];
  prototype?: object;
  members: unknown[] = [];

  constructor(
    readonly template: ScopeTemplate,
    readonly compiled: ReturnType<ScopeFactory>,
  ) {
    this.names = template.names;
  }

  has(object: object, isStatic: boolean): boolean {
    return this.compiled.tests[Number(isStatic)](object);
  }

  reader(name: string): ((object: object) => unknown) | undefined {
    return this.compiled.readers[name];
  }

  member(name: string, form: 'method' | 'get' | 'set'): AnyFunction | undefined {
    const index = this.names.filter(({ kind }) => kind !== 'field').findIndex((other) => other.name === name);
    return this.members[1 + 2 * index + (form === 'set' ? 1 : 0)] as AnyFunction | undefined;
  }
}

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
    case 'private-scope': {
      const [template, factory] = compileScope(first as string);
      return new ReceivedScope(template, factory());
    }
    case 'scoped-function': {
      const { template, compiled } = first as ReceivedScope;
      const index = second as number;
      const code: [Template, Factory] = [template.functions[index], compiled.factories[index]];
      return createFunction(code, third, fourth, received, first as ReceivedScope);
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
      return createLoader(first as 'require' | 'dynamic-import', second as string, root);
  }
}

export function bindFunction(fn: object, values: unknown[], received: Received): void {
  const entry = received.get(fn);
  if (!entry) throw new TypeError('they bind captures to what is not a function');
  entry[0](values);
  entry[1].bound = values;
}

export function bindScope(target: object, members: unknown[]): void {
  const scope = target as ReceivedScope;
  scope.compiled.bind(members);
  scope.members = members;
  if (!isObject(members[0])) return;
  scope.prototype = members[0];
  store.privateScopes.set(members[0], scope);
}

export function brand(target: object, scope: unknown, isStatic: boolean, fields: unknown[]): void {
  if (!(scope instanceof ReceivedScope)) throw new TypeError('private names were expected');
  scope.compiled.brands[Number(isStatic)](target, fields);
  if (isStatic) store.privateScopes.set(target, scope);
}
