// luxon: DateTime, Duration, Interval and the zones.
import { byFields, copied, type Field, prototypeOf } from './fields';
import { classOf, hasOwn, own } from './shapes';
import { type Export, type Foreign, type Form, Made, type PackageValues, type Sender } from './types';

/** By a zone's `type`: its class, how that makes one, and from which field. */
const ZONES: Record<string, [name: string, make: string, field?: string] | undefined> = {
  iana: ['IANAZone', '(Zone) => (name) => Zone.create(name)', 'zoneName'],
  fixed: ['FixedOffsetZone', '(Zone) => (offset) => Zone.instance(offset)', 'fixed'],
  system: ['SystemZone', '(Zone) => () => Zone.instance'],
  invalid: ['InvalidZone', '(Zone) => (name) => new Zone(name)', 'zoneName'],
};

const KINDS: Record<string, string[]> = {
  DateTime: ['toISOWeekDate', 'setZone', 'toRelativeCalendar'],
  Duration: ['shiftTo', 'mapUnits', 'reconfigure'],
  Interval: ['splitAt', 'abutsStart', 'engulfs'],
};

const kindOf = (prototype: object): string | undefined =>
  Object.keys(KINDS).find((name) => hasOwn(prototype, ...KINDS[name]));

/** A class of the project's may extend `Zone` too. Its `type` is then none of these. */
const zoneOf = (prototype: Foreign): (typeof ZONES)[string] =>
  hasOwn(prototype, 'offsetName', 'formatOffset', 'isUniversal', 'type') ? ZONES[prototype.type] : undefined;

function zoneForm(prototype: object, sender: Sender): Form {
  const [name, make, field] = zoneOf(prototype)!;
  const decoder = new Made(make, classOf(prototype, sender, 'luxon', name));
  return { encode: (zone) => ({ decoder, wire: field && zone[field] }) };
}

const ZONE: Field = {
  share: (zone) => zone,
  // Each date with a fixed offset has a zone of its own.
  identify: (zone) => own(zone, 'fixed') ?? zone,
};

const LOCALE_SETTINGS = ['locale', 'numberingSystem', 'outputCalendar', 'weekSettings', 'intl', 'specifiedLocale'];

/** The rest of a `Locale` is caches. Its class is not exported. */
const localeField = (type: Export): Field => ({
  share: (locale) =>
    new Made(
      '(type, settings) => Object.assign(new (type.fromMillis(0).loc.constructor)(settings.locale), settings)',
      type,
      Object.fromEntries(LOCALE_SETTINGS.filter((key) => key in locale).map((key) => [key, locale[key]])),
    ),
  identify: ({ intl, specifiedLocale, weekSettings }) =>
    specifiedLocale || weekSettings ? `${intl} ${specifiedLocale} ${JSON.stringify(weekSettings)}` : intl,
});

const invalidField = (type: Export): Field => ({
  share: ({ reason, explanation }) =>
    new Made('(type, ...why) => type.invalid(...why).invalid', type, reason, explanation),
  identify: ({ reason, explanation }) => `${reason}\n${explanation}`,
});

const CALENDAR: Field = {
  pack: (c) => c && `${c.year},${c.month},${c.day},${c.hour},${c.minute},${c.second},${c.millisecond}`,
  unpack: `(text) => {
    if (!text) return text;
    const [year, month, day, hour, minute, second, millisecond] = text.split(',').map(Number);
    return { year, month, day, hour, minute, second, millisecond };
  }`,
};

function formOf(prototype: object, sender: Sender): Form {
  const kind = kindOf(prototype);
  if (!kind) return zoneForm(prototype, sender);
  const type = classOf(prototype, sender, 'luxon', kind);
  return byFields(prototypeOf(type), {
    ...copied('ts o weekData localWeekData values conversionAccuracy s e'),
    ...copied('isLuxonDateTime isLuxonDuration isLuxonInterval'),
    _zone: ZONE,
    c: CALENDAR,
    loc: localeField(type),
    invalid: invalidField(type),
    matrix: { share: (matrix) => new Made('(text) => JSON.parse(text)', JSON.stringify(matrix)) },
  });
}

export const LUXON: PackageValues = {
  name: 'luxon',
  way: 'codec',
  types: [{ module: 'luxon', names: [...Object.keys(KINDS), 'IANAZone', 'FixedOffsetZone', 'SystemZone'] }],
  isPrototype: (prototype) => !!(kindOf(prototype) ?? zoneOf(prototype)),
  formOf,
};
