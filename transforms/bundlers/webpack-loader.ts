import type { SourceMap } from '../text/rewrite-file';
import type { Build } from './build';
import { handToTsLoader, type LoaderChain } from './ts-loader';
import type { WebpackModule } from './webpack';

interface LoaderContext extends LoaderChain {
  resourcePath: string;
  sourceMap?: boolean;
  /** The plugin puts it here. */
  encloseBuild?: Build;
  _module: WebpackModule & { type?: string };
  callback(error: null, code: string, map?: SourceMap): void;
}

function loader(this: LoaderContext, text: string, inputMap?: SourceMap): void {
  const { encloseBuild: build, resourcePath: file, _module: module } = this;
  if (!build) throw new Error('The enclose-ts plugin cannot run inside thread-loader. Use enclose-ts/babel there.');
  if (module.type?.startsWith('asset')) return this.callback(null, text, inputMap);
  const isHandedOn = handToTsLoader(this, build);
  const rewritten = build.rewrite(file, text);
  module.buildInfo.enclose = { file, stamp: build.stamp(file, text) };
  if (isHandedOn || !rewritten) return this.callback(null, text, inputMap);
  this.callback(null, rewritten.code, this.sourceMap ? rewritten.map : undefined);
}

export = loader;
