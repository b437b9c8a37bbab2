// The packages whose set-up we know. Each has a file in `entries`, and a program in the tests.
import { accounting } from './entries/accounting';
import { apacheBeam } from './entries/apache-beam';
import { axios } from './entries/axios';
import { bigJs } from './entries/big-js';
import { bignumberJs } from './entries/bignumber-js';
import { cborX } from './entries/cbor-x';
import { chalk } from './entries/chalk';
import { classTransformer } from './entries/class-transformer';
import { classValidator } from './entries/class-validator';
import { colord } from './entries/colord';
import { coreJs } from './entries/core-js';
import { d3Format } from './entries/d3-format';
import { d3TimeFormat } from './entries/d3-time-format';
import { dateFns } from './entries/date-fns';
import { dayjs } from './entries/dayjs';
import { decimalJs } from './entries/decimal-js';
import { decimalJsLight } from './entries/decimal-js-light';
import { dotenv } from './entries/dotenv';
import { ejs } from './entries/ejs';
import { fakerJsFaker } from './entries/faker-js-faker';
import { fastCheck } from './entries/fast-check';
import { fsExtra } from './entries/fs-extra';
import { handlebars } from './entries/handlebars';
import { highlightJs } from './entries/highlight-js';
import { i18nIsoCountries } from './entries/i18n-iso-countries';
import { i18next } from './entries/i18next';
import { immer } from './entries/immer';
import { javascriptTimeAgo } from './entries/javascript-time-ago';
import { katex } from './entries/katex';
import { lodash } from './entries/lodash';
import { loglevel } from './entries/loglevel';
import { luxon } from './entries/luxon';
import { marked } from './entries/marked';
import { mathjs } from './entries/mathjs';
import { mobx } from './entries/mobx';
import { moment } from './entries/moment';
import { momentDurationFormat } from './entries/moment-duration-format';
import { momentTimezone } from './entries/moment-timezone';
import { msgpackr } from './entries/msgpackr';
import { mustache } from './entries/mustache';
import { nestjsCommon } from './entries/nestjs-common';
import { numbro } from './entries/numbro';
import { numeral } from './entries/numeral';
import { papaparse } from './entries/papaparse';
import { pluralize } from './entries/pluralize';
import { prismjs } from './entries/prismjs';
import { proj4 } from './entries/proj4';
import { reflectMetadata } from './entries/reflect-metadata';
import { sanitizeHtml } from './entries/sanitize-html';
import { seedrandom } from './entries/seedrandom';
import { showdown } from './entries/showdown';
import { sinclairTypebox } from './entries/sinclair-typebox';
import { slugify } from './entries/slugify';
import { superjson } from './entries/superjson';
import { timeagoJs } from './entries/timeago-js';
import { tsyringe } from './entries/tsyringe';
import { underscore } from './entries/underscore';
import { valibot } from './entries/valibot';
import { yup } from './entries/yup';
import { zod } from './entries/zod';
import type { SetupEntries } from './entry';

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
