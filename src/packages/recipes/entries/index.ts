// The packages whose values we know. A package that is not here gets the general rules, which check more and keep less.
import { ajv } from './ajv';
import { ajvFormats } from './ajv-formats';
import { cheerio } from './cheerio';
import { faker } from './faker-js-faker';
import { fastestValidator } from './fastest-validator';
import { fuseJs } from './fuse-js';
import { handlebars } from './handlebars';
import { i18next } from './i18next';
import { ioTs } from './io-ts';
import { joi } from './joi';
import { liquidjs } from './liquidjs';
import { lodash } from './lodash';
import { lruCache } from './lru-cache';
import { markdownIt } from './markdown-it';
import { marked } from './marked';
import { minisearch } from './minisearch';
import { msgpackr } from './msgpackr';
import { nanoid } from './nanoid';
import { picomatch } from './picomatch';
import { ramda } from './ramda';
import { superstruct } from './superstruct';
import { valibot } from './valibot';
import { zod } from './zod';
import type { RecipeEntry } from '../entry';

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
