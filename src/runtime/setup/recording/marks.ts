// The marks that keep the journal of set-up.
import type { ClassDefinition } from '../../format/definition';
import { findDescriptor } from '../../marking/copies';
import { parseDefinition } from '../../marking/parse';
import { stoodFor } from '../../marking/stood-for';
import { isObject } from '../../marking/store';
import type { SetupMarks, SetupSite } from '../../format/setup-site';
import { claimDecorations, decorating as watchApplication, initialisersOf } from './decorators';
import { addImport, addWrite } from './entries';
import { noteCallback, standIn } from './stand-ins';
import { lazyImports, siteFor } from './starts';

function standInAt(compiled: SetupSite, value: unknown, receiver?: unknown): unknown {
  const site = isObject(value) && siteFor(value, compiled);
  if (!site) return value;
  return standIn(value, { route: { site, wrapped: value, moves: [] }, receiver, given: [], ranCallback: false });
}

/** The owner itself, if the code can read on from it as if we had not. Otherwise an object that holds what we read. */
function standInThrough(site: SetupSite, owner: unknown, [key, ...rest]: string[]): unknown {
  if (!isObject(owner)) return owner;
  const value: unknown = Reflect.get(owner, key);
  const given = rest.length > 0 ? standInThrough(site, value, rest) : standInAt(site, value, owner);
  if (given === value && !findDescriptor(owner, key)?.get) return owner;
  const isCalled = given === value && rest.length === 0 && site.moves.startsWith('(') && typeof value === 'function';
  return { [key]: isCalled ? (...args: unknown[]): unknown => Reflect.apply(value, owner, args) : given };
}

export const setup: SetupMarks['setup'] = (value, text) => {
  const site = parseDefinition<SetupSite>(text);
  return (site.through ? standInThrough(site, value, site.through) : standInAt(site, value)) as typeof value;
};

export const written: SetupMarks['written'] = (result) =>
  isObject(result) ? (stoodFor(result) as typeof result) : result;

export const assigned: SetupMarks['assigned'] = (value, text) => {
  addWrite({ site: parseDefinition<SetupSite>(text), wrapped: undefined, moves: [] }, globalThis, undefined);
  return value;
};

export const loaded: SetupMarks['loaded'] = (value, text, specifier) => {
  const compiled = parseDefinition<SetupSite>(text);
  const site = specifier === undefined ? compiled : { ...compiled, from: { module: String(specifier), export: '*' } };
  const record = <T>(result: T): T => (addImport({ site, wrapped: undefined, moves: [] }), result);
  return value instanceof Promise ? (value.then(record) as typeof value) : record(value);
};

export const loading: SetupMarks['loading'] = (promise, module) => {
  // The project hears of a failure from the promise itself.
  promise.then(
    (namespace) => lazyImports.set(module, namespace),
    () => undefined,
  );
  return promise;
};

export const decorating = watchApplication as SetupMarks['decorating'];

export const initialisers: SetupMarks['initialisers'] = initialisersOf;

export const ran: SetupMarks['ran'] = (value) => {
  noteCallback();
  return value;
};

/** Call this for each marked class, with its definition. */
export function claim(type: unknown, definition: string): void {
  if (isObject(type)) claimDecorations(type, parseDefinition<ClassDefinition>(definition).id);
}
