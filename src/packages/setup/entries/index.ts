// The packages whose set-up we know. Each has a file in `entries`, and a program in the tests.
import { accounting } from './accounting';
import { apacheBeam } from './apache-beam';
import { axios } from './axios';
import { bigJs } from './big-js';
import { bignumberJs } from './bignumber-js';
import { cborX } from './cbor-x';
import { chalk } from './chalk';
import { classTransformer } from './class-transformer';
import { classValidator } from './class-validator';
import { colord } from './colord';
import { coreJs } from './core-js';
import { d3Format } from './d3-format';
import { d3TimeFormat } from './d3-time-format';
import { dateFns } from './date-fns';
import { dayjs } from './dayjs';
import { decimalJs } from './decimal-js';
import { decimalJsLight } from './decimal-js-light';
import { dotenv } from './dotenv';
import { ejs } from './ejs';
import { fakerJsFaker } from './faker-js-faker';
import { fastCheck } from './fast-check';
import { fsExtra } from './fs-extra';
import { handlebars } from './handlebars';
import { highlightJs } from './highlight-js';
import { i18nIsoCountries } from './i18n-iso-countries';
import { i18next } from './i18next';
import { immer } from './immer';
import { javascriptTimeAgo } from './javascript-time-ago';
import { katex } from './katex';
import { lodash } from './lodash';
import { loglevel } from './loglevel';
import { luxon } from './luxon';
import { marked } from './marked';
import { mathjs } from './mathjs';
import { mobx } from './mobx';
import { moment } from './moment';
import { momentDurationFormat } from './moment-duration-format';
import { momentTimezone } from './moment-timezone';
import { msgpackr } from './msgpackr';
import { mustache } from './mustache';
import { nestjsCommon } from './nestjs-common';
import { numbro } from './numbro';
import { numeral } from './numeral';
import { papaparse } from './papaparse';
import { pluralize } from './pluralize';
import { prismjs } from './prismjs';
import { proj4 } from './proj4';
import { reflectMetadata } from './reflect-metadata';
import { sanitizeHtml } from './sanitize-html';
import { seedrandom } from './seedrandom';
import { showdown } from './showdown';
import { sinclairTypebox } from './sinclair-typebox';
import { slugify } from './slugify';
import { superjson } from './superjson';
import { timeagoJs } from './timeago-js';
import { tsyringe } from './tsyringe';
import { underscore } from './underscore';
import { valibot } from './valibot';
import { yup } from './yup';
import { zod } from './zod';
import type { SetupEntries } from '../entry';

export const SETUP_TABLE: SetupEntries = {
  accounting,
  'apache-beam': apacheBeam,
  axios,
  'big.js': bigJs,
  'bignumber.js': bignumberJs,
  'cbor-x': cborX,
  chalk,
  'class-transformer': classTransformer,
  'class-validator': classValidator,
  colord,
  'core-js': coreJs,
  'd3-format': d3Format,
  'd3-time-format': d3TimeFormat,
  'date-fns': dateFns,
  dayjs,
  'decimal.js': decimalJs,
  'decimal.js-light': decimalJsLight,
  dotenv,
  ejs,
  '@faker-js/faker': fakerJsFaker,
  'fast-check': fastCheck,
  'fs-extra': fsExtra,
  handlebars,
  'highlight.js': highlightJs,
  'i18n-iso-countries': i18nIsoCountries,
  i18next,
  immer,
  'javascript-time-ago': javascriptTimeAgo,
  katex,
  lodash,
  loglevel,
  luxon,
  marked,
  mathjs,
  mobx,
  moment,
  'moment-duration-format': momentDurationFormat,
  'moment-timezone': momentTimezone,
  msgpackr,
  mustache,
  '@nestjs/common': nestjsCommon,
  numbro,
  numeral,
  papaparse,
  pluralize,
  prismjs,
  proj4,
  'reflect-metadata': reflectMetadata,
  'sanitize-html': sanitizeHtml,
  seedrandom,
  showdown,
  '@sinclair/typebox': sinclairTypebox,
  slugify,
  superjson,
  'timeago.js': timeagoJs,
  tsyringe,
  underscore,
  valibot,
  yup,
  zod,
};
