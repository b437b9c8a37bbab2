// Gives the text of generated modules, which are this file with a query, and of the files that they replace.
import type { LoaderContext } from './webpack';

function loader(this: LoaderContext, text: string): string {
  this.cacheable(false);
  return this.encloseOutput?.(this.resourcePath, this.resourceQuery.slice(1)) ?? text;
}

export = loader;
