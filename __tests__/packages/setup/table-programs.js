// For each package of the table: its imports, typical set-up, and a use whose result depends on that set-up.
const imports = (...lines) => lines.map((line) => `import ${line};`).join('\n');

module.exports = {
  '@faker-js/faker': [
    imports(`{ faker } from '@faker-js/faker'`),
    `faker.setDefaultRefDate('2001-06-15T00:00:00Z');`,
    `faker.date.soon().getUTCFullYear()`,
  ],
  '@sinclair/typebox': [
    imports(`{ FormatRegistry, Type } from '@sinclair/typebox'`, `{ Value } from '@sinclair/typebox/value'`),
    `FormatRegistry.Set('even', (text) => text.length % 2 === 0);`,
    `['ab', 'abc'].map((text) => Value.Check(Type.String({ format: 'even' }), text))`,
  ],
  accounting: [
    imports(`accounting from 'accounting'`),
    `accounting.settings.currency.symbol = '€'; Object.assign(accounting.settings.currency, { decimal: ',', thousand: '.' });`,
    `accounting.formatMoney(1234.5)`,
  ],
  axios: [
    imports(`axios from 'axios'`),
    `axios.defaults.baseURL = 'https://api.example';
     axios.interceptors.request.use((config) => ({ ...config, params: { page: 2 } }));`,
    `axios.get('/rows', { adapter: async (config) => ({ data: axios.getUri(config), status: 200, headers: {}, config }) }).then((it) => it.data)`,
  ],
  'big.js': [imports(`Big from 'big.js'`), `Big.DP = 3; Big.RM = Big.roundDown;`, `new Big(2).div(3).toString()`],
  'bignumber.js': [
    imports(`BigNumber from 'bignumber.js'`),
    `BigNumber.config({ DECIMAL_PLACES: 4 }); BigNumber.set({ FORMAT: { decimalSeparator: ',' } });`,
    `new BigNumber(2).div(3).toFormat()`,
  ],
  'cbor-x': [
    `${imports(`{ addExtension, decode, encode } from 'cbor-x'`)} class Point { constructor(public x: number) {} }`,
    `addExtension({ Class: Point, tag: 40001, encode: (it: Point, write) => write(it.x), decode: (x: number) => new Point(x) });`,
    `[decode(encode(new Point(3))) instanceof Point, encode(new Point(3)).length]`,
  ],
  chalk: [imports(`chalk from 'chalk'`), `chalk.level = chalk.level ? 0 : 2;`, `chalk.red('stop')`],
  'class-validator': [
    `${imports(`{ registerDecorator, validateSync } from 'class-validator'`)} class Row { code = 'abc'; }`,
    `registerDecorator({ name: 'short', target: Row, propertyName: 'code', validator: { validate: (it) => it.length < 3 } });`,
    `validateSync(new Row(), { forbidUnknownValues: false }).map((it) => Object.keys(it.constraints!))`,
  ],
  colord: [
    imports(`{ colord, extend } from 'colord'`, `names from 'colord/plugins/names'`),
    `extend([names]);`,
    `colord('tomato').toHex()`,
  ],
  'core-js': ['', `require('core-js/actual/set/union');`, `[...(new Set([1]) as any).union(new Set([2]))]`],
  'd3-format': [
    imports(`{ format, formatDefaultLocale } from 'd3-format'`),
    `formatDefaultLocale({ decimal: ',', thousands: '.', grouping: [3], currency: ['', ' €'] });`,
    `format('$,.2f')(1234.5)`,
  ],
  'd3-time-format': [
    imports(`{ timeFormatDefaultLocale, utcFormat } from 'd3-time-format'`),
    `const names = (count: number) => Array.from({ length: count }, (_, index) => 'n' + index);
     timeFormatDefaultLocale({ dateTime: '%x', date: '%d.%m.%Y', time: '%H', periods: ['a', 'p'],
       days: names(7), shortDays: names(7), months: names(12), shortMonths: names(12) });`,
    `utcFormat('%x %B')(new Date(0))`,
  ],
  'date-fns': [
    imports(`{ format, setDefaultOptions, startOfWeek } from 'date-fns'`, `{ de } from 'date-fns/locale/de'`),
    `setDefaultOptions({ weekStartsOn: 3, locale: de });`,
    `format(startOfWeek(new Date(2024, 2, 8)), 'EEEE d')`,
  ],
  dayjs: [
    imports(
      `dayjs from 'dayjs'`,
      `utc from 'dayjs/plugin/utc'`,
      `timezone from 'dayjs/plugin/timezone'`,
      `fr from 'dayjs/locale/fr'`,
      `updateLocale from 'dayjs/plugin/updateLocale'`,
    ),
    `[utc, timezone, updateLocale].forEach((plugin) => dayjs.extend(plugin));
     dayjs.locale(fr); dayjs.tz.setDefault('Asia/Tokyo'); dayjs.updateLocale('fr', { weekdays: [...'abcdefg'] });`,
    `dayjs.tz(0).format('dddd MMMM HH')`,
  ],
  'decimal.js': [
    imports(`{ Decimal } from 'decimal.js'`),
    `Decimal.set({ precision: 5 }); Decimal.config({ rounding: Decimal.ROUND_DOWN });`,
    `new Decimal(2).div(3).toString()`,
  ],
  'decimal.js-light': [
    imports(`Decimal from 'decimal.js-light'`),
    `Decimal.set({ precision: 4 });`,
    `new Decimal(2).div(3).toString()`,
  ],
  ejs: [imports(`ejs from 'ejs'`), `ejs.delimiter = '?';`, `ejs.render('<?= n ?>', { n: 1 })`],
  'fast-check': [
    imports(`fc from 'fast-check'`),
    `fc.configureGlobal({ numRuns: 7, seed: 1 });`,
    `fc.sample(fc.nat(), { seed: 1 }).length`,
  ],
  handlebars: [
    imports(`Handlebars from 'handlebars'`),
    `Handlebars.registerHelper({ twice: (n: number) => n * 2, gone: () => 'here' }); Handlebars.unregisterHelper('gone');
     Handlebars.registerPartial('row', '<{{twice n}}{{gone}}>');`,
    `Handlebars.compile('{{> row}}')({ n: 4 })`,
  ],
  'highlight.js': [
    imports(`hljs from 'highlight.js/lib/core'`, `json from 'highlight.js/lib/languages/json'`),
    `hljs.registerLanguage('json', json); hljs.registerAliases('data', { languageName: 'json' }); hljs.configure({ classPrefix: 'x-' });`,
    `hljs.highlight('{"a":1}', { language: 'data' }).value`,
  ],
  'i18n-iso-countries': [
    imports(`countries from 'i18n-iso-countries/index'`, `de from 'i18n-iso-countries/langs/de.json'`),
    `countries.registerLocale(de);`,
    `countries.getName('FR', 'de')`,
  ],
  i18next: [
    imports(`i18next from 'i18next'`),
    `await i18next.use({ type: 'postProcessor', name: 'loud', process: (text: string) => text.toUpperCase() })
       .init({ lng: 'en', postProcess: 'loud', resources: { en: { translation: { hi: 'hello' } } } });
     i18next.addResourceBundle('de', 'translation', { hi: 'hallo' }); await i18next.changeLanguage('de');`,
    `i18next.t('hi')`,
  ],
  immer: [
    imports(`{ enableMapSet, produce, setAutoFreeze } from 'immer'`),
    `enableMapSet(); setAutoFreeze(false);`,
    `[produce(new Map([[1, 1]]), (draft) => void draft.set(2, 2)).size, Object.isFrozen(produce({ a: 1 }, (draft) => void draft.a++))]`,
  ],
  'javascript-time-ago': [
    imports(`TimeAgo from 'javascript-time-ago'`, `de from 'javascript-time-ago/locale/de.json'`),
    `TimeAgo.addDefaultLocale(de);`,
    `new TimeAgo('de').format(0, { now: 7_200_000 })`,
  ],
  katex: [
    imports(`katex from 'katex'`),
    `katex.__defineMacro('\\\\half', '1/2');`,
    `katex.renderToString('\\\\half', { output: 'mathml' })`,
  ],
  lodash: [
    imports(`_ from 'lodash'`),
    `_.templateSettings.interpolate = /{{(.+?)}}/g; _.mixin({ double: (n: number) => n * 2 });`,
    `_.template('{{n}}')({ n: (_ as any).double(2) })`,
  ],
  loglevel: [imports(`log from 'loglevel'`), `log.setLevel('error');`, `log.getLevel()`],
  luxon: [
    imports(`{ DateTime, Settings } from 'luxon'`),
    `Settings.defaultZone = 'Asia/Tokyo'; Settings.defaultLocale = 'fr'; Settings.now = () => 86_400_000;`,
    `DateTime.now().toFormat('cccc yyyy HH')`,
  ],
  marked: [
    imports(`{ marked } from 'marked'`),
    `marked.setOptions({ breaks: true }); marked.use({ hooks: { postprocess: (html: string) => html + '!' } });`,
    `marked.parse('a\\nb')`,
  ],
  mathjs: [
    imports(`{ createUnit, unit } from 'mathjs'`),
    `createUnit('stride', '75 cm');`,
    `unit('4 stride').toNumber('m')`,
  ],
  mobx: [
    imports(`{ configure, _getGlobalState } from 'mobx'`),
    `configure({ enforceActions: 'always' });`,
    `_getGlobalState().enforceActions`,
  ],
  moment: [
    imports(`moment from 'moment'`),
    `require('moment/locale/de'); moment.updateLocale('de', { week: { dow: 3 } }); moment.relativeTimeThreshold('m', 10);`,
    `[moment.utc(0).startOf('week').format('dddd'), moment.duration(20, 'minutes').humanize()]`,
  ],
  'moment-duration-format': [
    imports(`moment from 'moment'`),
    `require('moment-duration-format')(moment);`,
    `(moment.duration(125, 'minutes') as any).format('h:mm')`,
  ],
  'moment-timezone': [
    imports(`moment from 'moment'`, `zoned from 'moment-timezone'`),
    `zoned.tz.link('Asia/Tokyo|Office'); zoned.tz.setDefault('Office');`,
    `moment(0).format('HH Z')`,
  ],
  msgpackr: [
    `${imports(`{ addExtension, pack, unpack } from 'msgpackr'`)} class Point { constructor(public x: number) {} }`,
    `addExtension({ Class: Point, type: 11, write: (it: Point) => it.x, read: (x: number) => new Point(x) });`,
    `unpack(pack(new Point(3))) instanceof Point`,
  ],
  mustache: [
    imports(`Mustache from 'mustache'`),
    `Mustache.tags = ['<%', '%>']; Mustache.escape = (text: string) => text.toUpperCase();`,
    `Mustache.render('<%a%>', { a: 'x&y' })`,
  ],
  numbro: [
    imports(`numbro from 'numbro'`, `german from 'numbro/languages/de-DE'`),
    `numbro.registerLanguage(german); numbro.setLanguage('de-DE'); numbro.setDefaults({ thousandSeparated: true });`,
    `numbro(1234.5).format()`,
  ],
  numeral: [
    imports(`numeral from 'numeral'`),
    `require('numeral/locales/fr'); numeral.locale('fr'); numeral.defaultFormat('0,0.00'); numeral.zeroFormat('nil');`,
    `[numeral(1234.5).format(), numeral(0).format()]`,
  ],
  papaparse: [imports(`Papa from 'papaparse'`), `Papa.DefaultDelimiter = ':';`, `Papa.parse('a:b').data`],
  pluralize: [
    imports(`pluralize from 'pluralize'`),
    `pluralize.addIrregularRule('box', 'boxen'); pluralize.addUncountableRule('paper');`,
    `[pluralize('box'), pluralize('paper')]`,
  ],
  prismjs: [
    imports(`Prism from 'prismjs'`, `loadLanguages from 'prismjs/components/index'`),
    `require('prismjs/components/prism-json'); loadLanguages(['ini']); Prism.languages.todo = { important: /TODO/ };
     Prism.hooks.add('wrap', (token) => void token.classes.push('x'));`,
    `['json', 'ini', 'todo'].map((name) => Prism.highlight('TODO = 1', Prism.languages[name], name))`,
  ],
  proj4: [
    imports(`proj4 from 'proj4'`),
    `proj4.defs('site', '+proj=utm +zone=33 +datum=WGS84 +units=m');`,
    `proj4('EPSG:4326', 'site', [15, 50]).map(Math.round)`,
  ],
  'reflect-metadata': [
    'class Row {}',
    `require('reflect-metadata'); (Reflect as any).defineMetadata('table', 'rows', Row);`,
    `(Reflect as any).getMetadata('table', Row)`,
  ],
  'sanitize-html': [
    imports(`sanitize from 'sanitize-html'`),
    `sanitize.defaults.allowedTags.push('img');`,
    `sanitize('<img src="a.png">')`,
  ],
  showdown: [
    imports(`showdown from 'showdown'`),
    `showdown.setOption('strikethrough', true); showdown.extension('loud', { type: 'output', filter: (html: string) => html.toUpperCase() });`,
    `new showdown.Converter({ extensions: ['loud'] }).makeHtml('~~a~~')`,
  ],
  slugify: [imports(`slugify from 'slugify'`), `slugify.extend({ '☢': 'radioactive' });`, `slugify('a ☢')`],
  superjson: [
    `${imports(`superjson from 'superjson'`)} class Point { constructor(public x: number) {} }`,
    `superjson.registerClass(Point, 'Point');`,
    `superjson.stringify(new Point(1))`,
  ],
  'timeago.js': [
    imports(`{ format, register } from 'timeago.js'`),
    `register('short', (count, index) => ['-%s/' + index, '+%s']);`,
    `format(0, 'short', { relativeDate: 7_200_000 })`,
  ],
  tsyringe: [
    imports(`'reflect-metadata'`, `{ container } from 'tsyringe'`),
    `container.register('rate', { useValue: 0.2 });`,
    `container.resolve('rate')`,
  ],
  underscore: [
    imports(`_ from 'underscore'`),
    `_.templateSettings = { interpolate: /{{(.+?)}}/g }; _.mixin({ double: (n: number) => n * 2 });`,
    `_.template('{{n}}')({ n: (_ as any).double(2) })`,
  ],
  valibot: [
    imports(`* as v from 'valibot'`),
    `v.setGlobalConfig({ lang: 'de' }); v.setSpecificMessage(v.string, 'kein Text', 'de');`,
    `v.safeParse(v.string(), 1).issues![0].message`,
  ],
  yup: [
    imports(`* as yup from 'yup'`),
    `yup.setLocale({ string: { min: 'too short' } }); yup.addMethod(yup.string, 'code', function () { return this.min(3); });`,
    `(yup.string() as any).code().validate('a').catch((error: Error) => error.message)`,
  ],
  zod: [
    imports(`{ z } from 'zod'`),
    `z.config({ customError: (issue) => 'bad ' + issue.code });`,
    `z.string().safeParse(1).error!.issues[0].message`,
  ],
};
