// The packages whose values we know. A package that is not here gets the general rules, which check more and keep less.
import { ajv } from './entries/ajv';
import { ajvFormats } from './entries/ajv-formats';
import { fastestValidator } from './entries/fastest-validator';
import { fuseJs } from './entries/fuse-js';
import { handlebars } from './entries/handlebars';
import { ioTs } from './entries/io-ts';
import { joi } from './entries/joi';
import { liquidjs } from './entries/liquidjs';
import { lodash } from './entries/lodash';
import { lruCache } from './entries/lru-cache';
import { markdownIt } from './entries/markdown-it';
import { marked } from './entries/marked';
import { minisearch } from './entries/minisearch';
import { nanoid } from './entries/nanoid';
import { picomatch } from './entries/picomatch';
import { ramda } from './entries/ramda';
import { superstruct } from './entries/superstruct';
import { valibot } from './entries/valibot';
import { zod } from './entries/zod';
import type { RecipeEntry } from './entry';

export const RECIPE_TABLE: Readonly<Record<string, RecipeEntry | undefined>> = {
  ajv,
  'ajv-formats': ajvFormats,
  'fastest-validator': fastestValidator,
  'fuse.js': fuseJs,
  handlebars,
  'io-ts': ioTs,
  joi,
  liquidjs,
  lodash,
  'lru-cache': lruCache,
  'markdown-it': markdownIt,
  marked,
  minisearch,
  nanoid,
  picomatch,
  ramda,
  superstruct,
  valibot,
  zod,
  'lodash-es': lodash,
};
