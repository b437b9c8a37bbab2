// Each kind of value: what it imports, expressions that make samples, and a function that shows what a sample is.
// `show` goes on computing with the sample, since a copy may print the same and still behave differently.
const TEMPORAL = {
  samples: `Temporal.Instant.fromEpochNanoseconds(1700000000123456789n), Temporal.PlainDate.from('2024-02-29[u-ca=gregory]'),
    Temporal.ZonedDateTime.from('2024-11-03T01:30-05:00[America/New_York]'), Temporal.PlainTime.from('23:59:59.000000001'),
    Temporal.PlainDateTime.from('2024-01-31T12:00'), Temporal.PlainYearMonth.from('2024-02'),
    Temporal.PlainMonthDay.from('02-29'), Temporal.Duration.from({ milliseconds: 61000, days: 40 })`,
  show: `[String(it), it.milliseconds, it instanceof Temporal.PlainDate, it.day && it.year && String(it.add({ days: 1 }))]`,
};

module.exports = {
  'decimal.js': {
    imports: `import Decimal from 'decimal.js'; const Short = Decimal.clone({ precision: 3, rounding: Decimal.ROUND_DOWN });
      class Money extends Decimal { cents() { return this.times(100).toNumber(); } }`,
    samples: `new Decimal('12345678901234567890.000000001'), new Decimal(-0), new Decimal(NaN), new Decimal(-Infinity), new Short(2),
      new Decimal('19.01'), new Decimal('-9999999.9999999')`,
    singles: `Object.freeze(new Decimal(7)), Object.assign(new Decimal(8), { unit: { name: 'kg' } }), new Money('1.5')`,
    show: `[it.valueOf(), it.div(3).toString(), it instanceof Decimal, it.constructor === Short, it.constructor === Decimal,
      Object.isFrozen(it), it.unit, it.cents?.(), new Short(1).div(7).toString()]`,
  },
  'decimal.js-light': {
    imports: `import Light from 'decimal.js-light'; const Decimal: any = Light; const Short = Decimal.clone({ precision: 3 });`,
    samples: `new Decimal('-1.25e30'), new Short(2)`,
    show: `[it.div(3).toString(), it instanceof Decimal]`,
  },
  'big.js': {
    imports: `import Big from 'big.js'; const Short = Big(); Short.DP = 2;`,
    samples: `new Big('-0.000123'), new Big(0), new Short(10), new Big(42)`,
    show: `[it.div(3).toString(), it instanceof Big, it.constructor === Short]`,
  },
  'bignumber.js': {
    imports: `import BigNumber from 'bignumber.js';
      const Short = BigNumber.clone({ DECIMAL_PLACES: 2, FORMAT: { decimalSeparator: ',', suffix: ' €' } });`,
    samples: `new BigNumber('123456789012345678.9'), new BigNumber(NaN), new Short(10), new BigNumber('1.5'), new BigNumber(1e13)`,
    show: `[it.div(3).toFormat(), it instanceof BigNumber, it instanceof Short]`,
  },
  dayjs: {
    imports: `import dayjs from 'dayjs'; import de from 'dayjs/locale/de.js';`,
    samples: `dayjs('2024-01-31T10:00'), dayjs('2024-05-01').locale(de), dayjs('nonsense'),
      dayjs('9999-12-31T23:59:59.999'), dayjs(8e15), dayjs(-8e15)`,
    show: `[it.format('YYYY D dddd MMMM HH:mm:ss.SSS Z'), it.add(1, 'month').startOf('day').valueOf(), it instanceof dayjs]`,
  },
  'dayjs with plugins': {
    imports: `import dayjs from 'dayjs'; import utc from 'dayjs/plugin/utc.js'; import timezone from 'dayjs/plugin/timezone.js';
      import duration from 'dayjs/plugin/duration.js'; import 'dayjs/locale/fr.js';
      dayjs.extend(utc); dayjs.extend(timezone); dayjs.extend(duration);`,
    samples: `dayjs.utc('2024-03-31T00:30'), dayjs.tz('2024-03-10 01:30', 'America/New_York'),
      dayjs('2024-05-01').locale('fr'), dayjs('2024-05-01').utcOffset(330), dayjs.duration({ days: 40 })`,
    // It does not name dayjs, so only the values bring the set-up.
    show: `it.asHours ? [it.toISOString(), it.add(1, 'day').asHours()]
      : [it.format('dddd MMMM HH:mm Z'), it.add(1, 'month').startOf('day').valueOf(), it.isUTC()]`,
  },
  'decimal.js with settings': {
    imports: `import Decimal from 'decimal.js'; Decimal.set({ precision: 5 });`,
    samples: `new Decimal('1.23456789')`,
    show: `[String(it), it.div(7).toString()]`,
  },
  luxon: {
    imports: `import { DateTime, Duration, Interval, IANAZone } from 'luxon';
      const start = DateTime.fromISO('2024-11-03T01:30-05:00', { zone: 'America/New_York' });`,
    samples: `start, start.setLocale('th').reconfigure({ outputCalendar: 'buddhist', numberingSystem: 'thai' }), start.toUTC(90),
      start.toLocal(), DateTime.fromISO('nonsense'), Duration.fromObject({ months: 1, hours: 30 }, { conversionAccuracy: 'longterm', locale: 'fr' }),
      Interval.after(start, { days: 2 }), Interval.invalid('why'), IANAZone.create('Asia/Tokyo')`,
    show: `[it.isValid, it.invalidReason, it.invalidExplanation, it.name, it.toISO?.(), it.plus?.({ days: 1 }).toISO(), it.as?.('days'),
      it.toFormat?.('DDDD'), it.toHuman?.(), it instanceof DateTime, it.length?.('hours')]`,
  },
  moment: {
    imports: `import moment from 'moment-timezone';`,
    samples: `moment('2024-01-31'), moment.utc('31.01.2024', 'DD.MM.YYYY'), moment.tz('2024-03-09 12:00', 'America/New_York'),
      moment('2024-05-01').locale('fr'), moment.parseZone('2024-01-01T00:00+05:30'), moment('2024-13-45', 'YYYY-MM-DD'),
      moment.duration({ months: 1, days: 40 })`,
    show: `moment.isDuration(it) ? [it.humanize(), it.asDays()]
      : [it.clone().add(2, 'days').format('LLLL Z z'), it.invalidAt(), it.creationData().format, moment.locale()]`,
  },
  immutable: {
    imports: `import * as I from 'immutable'; const Point = I.Record({ x: 0, y: 0 }, 'Point');
      class Circle extends I.Record({ radius: 1 }) { area() { return 3 * this.radius ** 2; } }
      const letters = [...'qwertyuiopasd'];`,
    samples: `I.List([1, I.Map({ a: I.Set([2]) })]), I.Map(letters.map((key) => [key, 1])), I.OrderedMap({ b: 1, a: 2 }), I.List(),
      I.Set(letters).subtract(letters.slice(4)), I.OrderedSet([3, 1]), I.Stack([1, 2]), I.Range(1, 9, 3), I.Repeat('x', 2),
      I.Seq({ a: 1 }), Point({ x: 3 }), I.Map([[I.List([1]), new Date(0)]])`,
    singles: `new Circle({ radius: 2 })`,
    show: `[String(it), it.toJS(), it instanceof Point, it instanceof Circle, it.area?.(), I.isOrdered(it), String(it.add?.('m')),
      String(it.remove?.('x')), it.has(I.List([1])), String(Point({ y: 1 }))]`,
  },
  '@js-temporal/polyfill': { imports: `import { Temporal } from '@js-temporal/polyfill';`, ...TEMPORAL },
  'temporal-polyfill': { imports: `import { Temporal } from 'temporal-polyfill';`, isEsmOnly: true, ...TEMPORAL },
  bson: {
    imports: `import { Decimal128, Long, ObjectId, Timestamp, UUID } from 'bson';`,
    samples: `new ObjectId('65f1c2d3e4a5b6c7d8e9f001'), Decimal128.fromString('1.10'), Long.fromString('9007199254740993'),
      new UUID('0e0e6f9a-7a1b-4c3d-8e2f-123456789abc'), new Timestamp({ t: 5, i: 6 })`,
    show: `[it._bsontype, String(it), it instanceof ObjectId, it instanceof UUID, it.getTimestamp?.()]`,
  },
  Intl: {
    imports: '',
    samples: `new Intl.NumberFormat('de-DE', { style: 'currency', currency: 'EUR' }), new Intl.NumberFormat('en', { notation: 'compact' }),
      new Intl.NumberFormat('hi-u-nu-deva', { style: 'unit', unit: 'kilometer-per-hour', maximumSignificantDigits: 3 }),
      ...['en-US', 'en-GB', 'de', 'ja', 'fi', 'zh', 'ar-EG', 'th'].flatMap((locale) => [
        undefined, { dateStyle: 'full', timeStyle: 'short', timeZone: 'Asia/Tokyo' }, { hour: 'numeric', minute: 'numeric', hour12: false },
        { year: 'numeric', month: 'long', day: 'numeric', weekday: 'short' }, { month: 'short', day: '2-digit', hour: '2-digit' },
      ].map((options) => new Intl.DateTimeFormat(locale, options as any))),
      new Intl.Collator('de-u-co-phonebk', { numeric: true }), new Intl.PluralRules('en', { type: 'ordinal' }),
      new Intl.RelativeTimeFormat('es', { numeric: 'auto' }), new Intl.ListFormat('fr', { type: 'disjunction' }),
      new Intl.DisplayNames('sv', { type: 'region' }), new Intl.Segmenter('ja', { granularity: 'word' }), new Intl.Locale('en-u-hc-h23')`,
    show: `[it.resolvedOptions?.(), it.compare?.('a10', 'ä9'), it.select?.(22), it.of?.('DE'), it.hourCycle,
      it.segment && [...it.segment('今日は')].length,
      it instanceof Intl.ListFormat ? it.format(['a', 'b']) : it.format?.(1234567890123.5, 'day')]`,
  },
  'platform objects': {
    imports: `import { createHmac, createPrivateKey, createPublicKey, createSecretKey } from 'node:crypto';
      const key = createPrivateKey({ key: Buffer.from('302e020100300506032b657004220420' + '07'.repeat(32), 'hex'), format: 'der', type: 'pkcs8' });`,
    samples: `new TextEncoder(), new TextDecoder('latin1'), new TextDecoder('utf-8', { ignoreBOM: true }), key, createPublicKey(key),
      new Headers([['set-cookie', 'a=1'], ['set-cookie', 'b=2'], ['Accept', 'x']]), createSecretKey(Buffer.from('example'))`,
    show: `[it.encode && [...it.encode('é')], it.decode?.(new Uint8Array([239, 187, 191, 65])), it.getSetCookie?.(), it.get?.('accept'),
      it.export?.({ format: 'jwk' }), it.type === 'secret' && createHmac('sha256', it).digest('hex')]`,
  },
  semver: {
    imports: `import semver from 'semver';`,
    samples: `new semver.SemVer('1.1.0').inc('minor'), new semver.Range('>=1.2 <3 || 5.x'), new semver.Range('*')`,
    show: `[String(it), it instanceof semver.SemVer, it.test?.('2.0.0'), it.test?.('4.0.0'), it.compare?.('1.2.0')]`,
  },
};
