// What an object keeps out of sight: a closure's variables, private fields, a weak collection's entries. Only V8's
// inspector shows these. The session is within this thread, and opens no port.
import type { Runtime, Session } from 'node:inspector';
import { createInspectorSession, mainRealm } from '../platform';
import { attempt } from './references/table';

export interface HiddenState {
  /** Of the scopes around a function, innermost first and without the global one. */
  scopes: Record<string, unknown>[];
  /** Private fields, and the parts of a bound function or a proxy. */
  slots: [name: string, value: unknown][];
  entries: { key?: object; value: unknown }[];
}

const SLOT = /^#|^\[\[(?:TargetFunction|BoundThis|BoundArgs|Target|Handler|WeakRefTarget|PrimitiveValue)\]\]$/;
const GROUP = 'enclose-ts';

class Inspector {
  /** Values pass between this code and the inspector through it. */
  private readonly box: { value?: unknown } = {};
  private readonly boxId: string | undefined;

  constructor(private readonly session: Session) {
    session.connect();
    // Under jest, our global object is not the one that the inspector evaluates in.
    const realm = mainRealm();
    const name = 'enclose-ts.inspected';
    Reflect.set(realm, Symbol.for(name), this.box);
    this.boxId = this.remote('Runtime.evaluate', { expression: `globalThis[Symbol.for("${name}")]` });
    Reflect.deleteProperty(realm, Symbol.for(name));
    if (!this.boxId) throw new Error('The inspector does not answer.');
  }

  /** Within one thread, the answer comes before `post` returns. */
  private post<Answer>(method: string, parameters: object): Answer {
    let outcome: [Error | null, unknown] | undefined;
    this.session.post(method, parameters, (error, answer) => (outcome = [error, answer]));
    if (!outcome || outcome[0]) throw outcome?.[0] ?? new Error('The inspector does not answer.');
    return outcome[1] as Answer;
  }

  private remote(method: string, parameters: object): string | undefined {
    return this.post<{ result: Runtime.RemoteObject }>(method, parameters).result.objectId;
  }

  private callOnBox(functionDeclaration: string, args: Runtime.CallArgument[] = []): string | undefined {
    const call = { objectId: this.boxId, functionDeclaration, arguments: args, objectGroup: GROUP };
    return this.remote('Runtime.callFunctionOn', call);
  }

  read(object: object): HiddenState {
    type Listed = { name: string; value?: Runtime.RemoteObject }[] | undefined;
    this.box.value = object;
    const objectId = this.callOnBox('function () { return this.value; }');
    const { internalProperties = [], privateProperties = [] } = this.post<Record<string, Listed>>(
      'Runtime.getProperties',
      { objectId, ownProperties: true, nonIndexedPropertiesOnly: true },
    );
    const wanted = [...internalProperties, ...privateProperties].filter(
      ({ name, value }) => value && (SLOT.test(name) || name === '[[Scopes]]' || name === '[[Entries]]'),
    );
    const args = wanted.map(({ value: { objectId, value, unserializableValue } = {} as Runtime.RemoteObject }) =>
      objectId ? { objectId } : unserializableValue ? { unserializableValue } : { value },
    );
    this.callOnBox('function (...values) { this.value = values; }', args);
    const values = this.box.value as unknown[];
    this.box.value = undefined;
    this.post('Runtime.releaseObjectGroup', { objectGroup: GROUP });

    const state: HiddenState = { scopes: [], slots: [], entries: [] };
    wanted.forEach(({ name }, index) => {
      const list = (): never[] => Array.from(values[index] as ArrayLike<never>);
      if (name === '[[Entries]]') state.entries = list();
      else if (name === '[[BoundArgs]]') for (const value of list()) state.slots.push([name, value]);
      else if (name !== '[[Scopes]]') state.slots.push([name, values[index]]);
      else for (const { description, object } of list()) if (description !== 'Global') state.scopes.push(object);
    });
    return state;
  }
}

let inspector: [Inspector | undefined] | undefined;

function open(): Inspector | undefined {
  if (!inspector) {
    const session = attempt(createInspectorSession);
    inspector = [session && attempt(() => new Inspector(session))];
  }
  return inspector[0];
}

/** Not in a browser, nor under Node's permission model. */
export const canSeeHiddenState = (): boolean => !!open();

export const hiddenStateOf = (object: object): HiddenState =>
  open()?.read(object) ?? { scopes: [], slots: [], entries: [] };
