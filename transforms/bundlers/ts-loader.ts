// ts-loader checks the types of the text that it is given, and marks would not pass. So it gets the source and a transformer.
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import type * as TS from 'typescript';
import type { Compiler } from '../typescript/added-code';
import { applyRewrite } from '../typescript/apply-rewrite';
import type { Build } from './build';

type GetTransformers = (program: TS.Program, getProgram: () => TS.Program) => TS.CustomTransformers | undefined;

interface Loader {
  path: string;
  options?: string | { transpileOnly?: boolean; compiler?: string; getCustomTransformers?: string | GetTransformers };
}

/** The part of a loader's context that all loaders of a module share. */
export interface LoaderChain {
  loaders: Loader[];
  loaderIndex: number;
  getOptions(...args: unknown[]): object;
}

/** Returns whether a type-checking ts-loader is among the loaders, and will now apply the plan. */
export function handToTsLoader(chain: LoaderChain, build: Build): boolean {
  const loader = chain.loaders.find(({ path }) => /[\\/]ts-loader[\\/]index\.js$/.test(path));
  if (!loader || typeof loader.options === 'string' || loader.options?.transpileOnly) return false;
  const { compiler = 'typescript', getCustomTransformers: given } = loader.options ?? {};
  const load = createRequire(loader.path);

  const getCustomTransformers: GetTransformers = (program, getProgram) => {
    const ts = load(compiler) as Compiler;
    const transformer: TS.TransformerFactory<TS.SourceFile> = (context) => (file) => {
      const { rewrite } = build.planFile(resolve(file.fileName), file.text);
      return rewrite
        ? applyRewrite(file, rewrite, { ts, context, checker: () => getProgram().getTypeChecker() })
        : file;
    };
    const others = (typeof given === 'string' ? (load(given) as GetTransformers) : given)?.(program, getProgram);
    return { ...others, before: [transformer, ...(others?.before ?? [])] };
  };
  const { getOptions } = chain;
  chain.getOptions = (...args) => {
    const options = getOptions.apply(chain, args);
    return chain.loaders[chain.loaderIndex] === loader ? { ...options, getCustomTransformers } : options;
  };
  return true;
}
