// `enclose-ts/marks`: the calls that compiled code makes, described by `Marks`. Every marked file loads this, in a
// browser too, so it imports nothing of Node's.
import type { Marks, SourceOptions } from './format/definition';
import { isBlank as isBlankNow } from './marking/blank';
import { copyFields } from './marking/copies';
import { noteDecorated } from './marking/decorators';
import { nameAfterKey, noteKey } from './marking/keys';
import { markClass, markObject, markPrivateMethod, noteForeign } from './marking/members';
import { pageBundleTexts } from './marking/page-bundles';
import { modules } from './marking/modules';
import { isObject, store, type AnyFunction } from './marking/store';
import type { SetupMarks } from './format/setup-site';
import { noteSymbol } from './marking/symbols';
import { importing as noteImport } from './marking/importing';
import { recipeMarks } from './recipes/record';

// `export … from` compiles to getters, with which V8 looks every mark up in a dictionary.
export const importing = noteImport;
export const { callee, method, part, parts, touched } = recipeMarks;

const { stamp } = store;

export const fn: Marks['fn'] = (target, definition, scope) => {
  stamp(target as object, definition, scope);
  return target;
};

export const closure: Marks['closure'] = (target, definition, scope, copy) => {
  stamp(target as object, { kind: 'function', definition, scope, copies: copyFields(definition, scope, copy) });
  return target;
};

export const object: Marks['object'] = (target, definition, scope) => {
  markObject(target as object, definition, scope);
  return target;
};

type Recording = typeof import('./setup/recording/marks');
let recording: Recording | undefined;
const record = (): Recording => (recording ??= require('./setup/recording/marks') as Recording);

export const type: Marks['type'] = (target, definition, scope) => {
  markClass(target, definition, scope);
  recording?.claim(target, definition);
};

export const key: Marks['key'] = noteKey;

export const named: Marks['named'] = (target, at) => {
  nameAfterKey(target as object, at);
  return target;
};

export const foreign: Marks['foreign'] = (value) => {
  noteForeign(value);
  return value;
};

export const privateMethod: Marks['privateMethod'] = (method, anchor, classId, name, named) => {
  markPrivateMethod(method, anchor, classId, name, named);
  return method;
};

export const isBlank: Marks['isBlank'] = isBlankNow;

export const guard: Marks['guard'] = (value) => value;

export const decorator: Marks['decorator'] = (original, classId, member) =>
  function (this: unknown, ...args: unknown[]) {
    noteDecorated(classId, member, args);
    return Reflect.apply(original as AnyFunction, this, args);
  } as typeof original;

export const bindable: Marks['bindable'] = (target) => {
  if (typeof target !== 'function') return target;
  const { bind } = target;
  // True of every realm's `Function.prototype.bind`, and of no other method of that name.
  if (typeof bind !== 'function' || Object.getPrototypeOf(bind)?.bind !== bind) return target;
  return {
    bind(...args: unknown[]): unknown {
      const bound = Reflect.apply(bind, target, args) as object;
      stamp(bound, { kind: 'bound', target: target as AnyFunction, args });
      return bound;
    },
  } as typeof target;
};

export const announce: Marks['announce'] = (id, read, links) => {
  modules().loaded.set(id, { read, links });
};

export const exported: Marks['exported'] = (value, id) => {
  const module = modules().loaded.get(id);
  if (module) module.unnamed = [value];
  return value;
};

export const carried: Marks['carried'] = (id, definition) => {
  modules().carried.set(id, definition);
};

export const symbol: Marks['symbol'] = (made) => {
  noteSymbol(made);
  return made;
};

export const imported: Marks['imported'] = (read, module, exported, fallback = false, folder) => {
  store.imports.push({ read, module, exported, fallback, folder });
};

const alreadyRequired = new WeakSet<object>();

export const required: Marks['required'] = (value, module, fallback, folder) => {
  if (isObject(value) && !alreadyRequired.has(value)) {
    alreadyRequired.add(value);
    imported(() => value, module, '=', fallback, folder);
  }
  return value;
};

export const packages: Marks['packages'] = (bundle) => void pageBundleTexts().add(bundle);

export const source: Marks['source'] = <T>(target: T, options?: SourceOptions): T =>
  (require('./engine-source') as Pick<Marks, 'source'>).source(target, options);

export const setup: SetupMarks['setup'] = (value, site) => record().setup(value, site);
export const written: SetupMarks['written'] = (result) => record().written(result);
export const assigned: SetupMarks['assigned'] = (value, site) => record().assigned(value, site);
export const loaded: SetupMarks['loaded'] = (value, site, specifier) => record().loaded(value, site, specifier);
export const loading: SetupMarks['loading'] = (promise, module) => record().loading(promise, module);
export const decorating: SetupMarks['decorating'] = (original, classId) => record().decorating(original, classId);
export const initialisers: SetupMarks['initialisers'] = (type) => record().initialisers(type);
export const ran: SetupMarks['ran'] = (value) => record().ran(value);
