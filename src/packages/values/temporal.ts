// Temporal, built in or from a polyfill. Its text forms are exact.
import { tagOf } from './shapes';
import { type Foreign, type Form, Made, type PackageValues, type Sender, Uncarried } from './types';

const TYPES = 'Instant ZonedDateTime PlainDate PlainTime PlainDateTime PlainYearMonth PlainMonthDay Duration'.split(
  ' ',
);
/** A duration's text would balance its small units. */
const UNITS = 'years months weeks days hours minutes seconds milliseconds microseconds nanoseconds'.split(' ');

const nameOf = (prototype: object): string => /^Temporal\.(\w+)$/.exec(tagOf(prototype))?.[1] ?? '';

function formOf(prototype: Foreign, sender: Sender): Form {
  const type = sender.find(prototype.constructor);
  if (!type) {
    throw new Uncarried(
      'no compiled file shows which polyfill it comes from',
      'name Temporal in the closure, or send its toString().',
    );
  }
  if (nameOf(prototype) === 'Duration') {
    const decoder = new Made('(type) => (units) => new type(...units)', type);
    return { encode: (duration) => ({ decoder, wire: UNITS.map((unit) => duration[unit]) }) };
  }
  if (nameOf(prototype) === 'ZonedDateTime') {
    // Its text rounds the offset to minutes.
    const decoder = new Made('(type) => (parts) => new type(...parts)', type);
    return { encode: (time) => ({ decoder, wire: [time.epochNanoseconds, time.timeZoneId, time.calendarId] }) };
  }
  const decoder = new Made('(type) => (text) => type.from(text)', type);
  return { encode: (value) => ({ decoder, wire: prototype.toString.call(value) }) };
}

export const TEMPORAL: PackageValues = {
  name: 'Temporal',
  way: 'codec',
  types: [undefined, '@js-temporal/polyfill', 'temporal-polyfill', 'temporal-spec'].map((module) => ({
    module,
    names: TYPES,
  })),
  isPrototype: (prototype) => TYPES.includes(nameOf(prototype)),
  formOf,
};
