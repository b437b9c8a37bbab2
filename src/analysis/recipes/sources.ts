// What the table, the `packages` option and a package's own code say of the values that it makes.
import { isBuiltin } from 'node:module';
import type ts from 'typescript';
import { reachOf } from '../../packages/reach';
import { RECIPE_TABLE } from '../../packages/recipes/entries';
import type { RecipeEntry } from '../../packages/recipes/entry';
import type { Barrier, Source } from '../../runtime/format/recipe-site';
import { remember } from '../memo';
import { OWN_PACKAGE, packageNameOf } from '../program/resolver';

/** All else that Node's modules make is a handle, has a codec, or keeps its state in native code. */
const NODE_UTIL: Source = { package: 'node:util', immutable: ['promisify', 'callbackify'] };
const NODE_MAKERS = /^(?:promisify|callbackify|deprecate)$/;

/** Values of these have codecs or are loggers, and there are often many of them, so their calls are left alone. */
const HAVE_OTHER_WAYS = new Set([
  ...['big.js', 'bignumber.js', 'bson', 'dayjs', 'decimal.js', 'immutable', 'luxon', 'moment', 'moment-timezone'],
  ...['@js-temporal/polyfill', 'temporal-polyfill', 'debug', 'pino', 'winston', '@nestjs/common', OWN_PACKAGE],
]);

export const isRecordable = (source: Source, name: string): boolean => source !== NODE_UTIL || NODE_MAKERS.test(name);

function barrierOf(module: string, importer: ts.SourceFile): Barrier | undefined {
  const { connects, unread } = reachOf(module, importer.fileName);
  return connects ? `uses ${connects}` : unread ? `has ${unread}` : undefined;
}

export class Sources {
  private readonly known = new Map<string, Source>();
  /** Whether `of` has given any. */
  areInUse = false;

  constructor(private readonly given: Readonly<Record<string, RecipeEntry | undefined>> = {}) {}

  /** Nothing, if no value of this module has a recipe. */
  of(module: string, importer: ts.SourceFile): Source | undefined {
    const name = packageNameOf(module);
    if (isBuiltin(module) ? !module.endsWith('util') : HAVE_OTHER_WAYS.has(name)) return undefined;
    this.areInUse = true;
    if (isBuiltin(module)) return NODE_UTIL;
    return remember(this.known, module, () => {
      const entry = { ...RECIPE_TABLE[name], ...this.given[name] };
      const { rebuild, immutable, mutable, reads, scratch, callsOnce, finishes, lateSetup } = entry;
      const barrier = rebuild === undefined ? barrierOf(module, importer) : rebuild ? undefined : 'option';
      return { package: name, immutable, mutable, reads, scratch, callsOnce, finishes, lateSetup, barrier };
    });
  }
}
