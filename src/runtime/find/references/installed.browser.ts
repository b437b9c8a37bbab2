// The twin of `installed.ts`: a browser has only the packages that were bundled.
import type * as Installed from './installed';

const nothing = (): undefined => undefined;

export const defaultRoot: typeof Installed.defaultRoot = () => '';
export const foldersFor: typeof Installed.foldersFor = () => [];
export const folderFromHere: typeof Installed.folderFromHere = (folder) => folder;
export const requireModule: typeof Installed.requireModule = nothing;
export const importModule: typeof Installed.importModule = async () => undefined;
export const requiredCopy: typeof Installed.requiredCopy = nothing;
export const indexNodeModules: typeof Installed.indexNodeModules = nothing;
export const indexRequireCache: typeof Installed.indexRequireCache = nothing;

export const requireFrom =
  () =>
  (module: string): never => {
    throw new Error(`Cannot find module '${module}'`);
  };
