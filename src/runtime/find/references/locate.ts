// A dual package has two copies of everything, and toolchains disagree on what a default import is. The sender's value
// tells which it got, so that the worker gets the same.
import { isObject } from '../../marking/store';
import { bundledRequiredCopy } from './bundled';
import { requiredCopy } from './installed';
import { attempt, ownValue, type ImportReference } from './table';

export type Location = [module: string, loader: 'require' | 'import', exported: string, folder: string];

function locate(reference: ImportReference): Location {
  const { module, exported, folder, value } = reference;
  if (reference.loader || exported === '=') return [module, reference.loader ?? 'require', exported, folder];
  const copy = bundledRequiredCopy(module, folder) ?? requiredCopy(module, folder);
  const isModule = exported === 'default' || exported === '*';
  if (copy && isModule && value === copy.exports) return [module, 'require', '=', folder];
  if (copy && !('value' in reference)) return [module, 'require', exported, folder];
  const holds = (key: string, held: unknown): boolean =>
    Object.is(
      held,
      attempt(() => Reflect.get(copy?.exports as object, key)),
    );
  const isCopyOf = (namespace: unknown): boolean =>
    isObject(namespace) && attempt(() => Reflect.get(namespace, 'default')) === copy?.exports;
  if (copy && exported === '*' && isCopyOf(value)) {
    return [module, ownValue(value as object, Symbol.toStringTag) ? 'import' : 'require', '*', folder];
  }
  if (copy && holds(exported, value)) return [module, 'require', exported, folder];
  const isWholeModule =
    exported === 'default' && isObject(value) && ownValue(value, '__esModule') && 'default' in value;
  return [module, 'import', isWholeModule ? '=' : exported, folder];
}

const locations = new WeakMap<ImportReference, Location>();

export function locationOf(reference: ImportReference): Location {
  const location = locations.get(reference) ?? locate(reference);
  locations.set(reference, location);
  return location;
}
