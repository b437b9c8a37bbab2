// The marks that keep the journal of set-up.
import type { ClassDefinition } from '../../format/definition';
import { parseDefinition } from '../../marking/parse';
import { isObject } from '../../marking/store';
import type { SetupMarks, SetupSite } from '../../format/setup-site';
import { claimDecorations, decorating as watchApplication, initialisersOf } from './decorators';
import { addImport, addWrite } from './entries';
import { isWrappedValue, lazyImports, noteCallback, standIn } from './stand-ins';

export const setup: SetupMarks['setup'] = (value, text) => {
  const site = parseDefinition<SetupSite>(text);
  if (!isObject(value) || (site.uncertain && !isWrappedValue(value, site))) return value;
  return standIn(value, { route: { site, wrapped: value, moves: [] }, given: [], ranCallback: false }) as typeof value;
};

export const assigned: SetupMarks['assigned'] = (value, text) => {
  addWrite({ site: parseDefinition<SetupSite>(text), wrapped: undefined, moves: [] }, globalThis, undefined);
  return value;
};

export const loaded: SetupMarks['loaded'] = (value, text, specifier) => {
  const written = parseDefinition<SetupSite>(text);
  const site = specifier === undefined ? written : { ...written, from: { module: String(specifier), export: '*' } };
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
