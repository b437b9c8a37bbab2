import { bundle, type BundledPackage } from '../bundle';

const WHOLE_MODULE = ['*', '=', 'default'];

function holds({ exports, require }: BundledPackage, exported: string): boolean {
  if (require || exports.includes('*') || exports.includes(exported)) return true;
  // A sender that is no bundle says `=` for a default import that gave it the whole of a CommonJS module.
  return exported === '=' && exports.some((name) => WHOLE_MODULE.includes(name));
}

/** The bundle's copy of a package. Of several, the one that the folder's files import, in their way. */
export function bundledPackage([module, loader, exported, folder]: string[]): BundledPackage | undefined {
  const rank = (copy: BundledPackage): number => 2 * Number(copy.folders.includes(folder)) + Number(loader in copy);
  const copies = bundle.packages.filter((copy) => copy.module === module && holds(copy, exported));
  return copies.sort((a, b) => rank(b) - rank(a))[0];
}
