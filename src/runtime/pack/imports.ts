import type { Walk } from '../graph/walk';

const LOADED_BY_NAME = /\b(?:require|import)[\w$]*\(\s*\\?['"`]([\w@][\w@./-]*)\\?['"`]/g;

/** The modules that a payload imports, and those that its code loads by a name that is written out. */
export function importsOf({ nodes }: Walk): [module: string, folder: string][] {
  const all = [...nodes.values()];
  const imports = all
    .filter(({ kind }) => kind === 'import')
    .map(({ args }): [string, string] => [args[0] as string, args[3] as string]);
  const loader = all.find(({ kind }) => kind === 'loader');
  for (const { kind, args } of loader ? all : []) {
    if (kind !== 'function' && kind !== 'private-scope') continue;
    for (const [, module] of String(args[0]).matchAll(LOADED_BY_NAME)) {
      imports.push([module, loader!.args[1] as string]);
    }
  }
  return imports;
}
