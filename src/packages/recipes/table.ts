// The packages whose values we know. A package that is not here gets the general rules, which check more and keep less.
import { ajv } from './entries/ajv';
import { ajvFormats } from './entries/ajv-formats';
import { cheerio } from './entries/cheerio';
import { faker } from './entries/faker-js-faker';
import { fastestValidator } from './entries/fastest-validator';
import { fuseJs } from './entries/fuse-js';
import { handlebars } from './entries/handlebars';
import { i18next } from './entries/i18next';
import { ioTs } from './entries/io-ts';
import { joi } from './entries/joi';
import { liquidjs } from './entries/liquidjs';
import { lodash } from './entries/lodash';
import { lruCache } from './entries/lru-cache';
import { markdownIt } from './entries/markdown-it';
import { marked } from './entries/marked';
import { minisearch } from './entries/minisearch';
import { msgpackr } from './entries/msgpackr';
import { nanoid } from './entries/nanoid';
import { picomatch } from './entries/picomatch';
import { ramda } from './entries/ramda';
import { superstruct } from './entries/superstruct';
import { valibot } from './entries/valibot';
import { zod } from './entries/zod';
import type { RecipeEntry } from './entry';

export const RECIPE_TABLE: Readonly<Record<string, RecipeEntry | undefined>> = {
  '@faker-js/faker': faker,
  ajv,
  'ajv-formats': ajvFormats,
  cheerio,
  'fastest-validator': fastestValidator,
  'fuse.js': fuseJs,
  handlebars,
  i18next,
  'io-ts': ioTs,
  joi,
  liquidjs,
  lodash,
  'lodash-es': lodash,
  'lru-cache': lruCache,
  'markdown-it': markdownIt,
  marked,
  minisearch,
  msgpackr,
  nanoid,
  picomatch,
  ramda,
  superstruct,
  valibot,
  zod,
};
