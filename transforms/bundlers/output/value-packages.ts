// A date or a decimal can reach a worker in any argument, though no shipped code names its package. So a bundle offers
// its workers each such package that it holds anyway.
import { PACKAGE_VALUES } from '../../../src/packages/values';
import type { PackageImport } from '../../../src/plan/types';

const MODULES = new Set(
  PACKAGE_VALUES.flatMap(({ types = [], uncheckedTypes = [] }) => [...types, ...uncheckedTypes])
    .flatMap(({ module }) => (module && module !== 'crypto' ? module : []))
    .concat('moment-timezone'),
);

const SPECIFIER = /(?:\bfrom|\bimport\s*\(?|\b(require)\s*\()\s*['"]([@\w][\w@./-]*)['"]/g;
const TYPE_IMPORT = /\b(?:import|export)\s+type\s[^;'"]*['"][^'"]*['"]/g;

export function valuePackagesIn(text: string): PackageImport[] {
  return Array.from(text.replace(TYPE_IMPORT, '').matchAll(SPECIFIER))
    .filter(([, , module]) => MODULES.has(module) || module.startsWith('dayjs/locale/'))
    .map(([, required, module]) => ({ module, export: '*', loader: required ? 'require' : 'import' }));
}
