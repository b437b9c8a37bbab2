import { bundle, type BundledPackage } from './bundle';

const WHOLE_MODULE = ['*', '=', 'default'];

function holds({ exports, require }: BundledPackage, exported: string): boolean {
  if (require || exports.includes('*') || exports.includes(exported)) return true;
  // A sender that is no bundle says `=` for a default import that gave it the whole of a CommonJS module.
  return exported === '=' && exports.some((name) => WHOLE_MODULE.includes(name));
}

/** The bundle's copy of a package. Of several, the one that the sender loaded in this way, from this folder. */
export function bundledPackage([module, loader, exported, folder]: string[]): BundledPackage | undefined {
  const rank = (copy: BundledPackage): number => 2 * Number(loader in copy) + Number(copy.folders.includes(folder));
  const copies = bundle.packages.filter((copy) => copy.module === module && holds(copy, exported));
  return copies.sort((a, b) => rank(b) - rank(a))[0];
}

/** Of a package that the bundle both imports and requires, the copy that `require` gives. */
export function bundledRequiredCopy(module: string, folder: string): { exports: unknown } | undefined {
  const copies = bundle.packages.filter((copy) => copy.module === module);
  const required =
    copies.find((copy) => copy.require && copy.folders.includes(folder)) ?? copies.find((copy) => copy.require);
  return required?.require && copies.some((copy) => copy.import) ? { exports: required.require() } : undefined;
}
