// moment and moment-timezone. Changes to a locale are set-up.
import { byFields, copied, DATE } from './fields';
import { hasOwn } from './shapes';
import { type Form, Made, type PackageValues, type Sender } from './types';

/** moment answers with its default where it lacks a locale or a zone. */
const missing = (what: string): string =>
  `throw new Error('A moment needs the ${what} ' + name + ', which this side has not loaded.\\n` +
  `Fix: import or define it at the top of the file that ships the closure.');`;

const LOCALE = `(moment, name) => {
  const locale = moment.localeData(name);
  if (locale?._abbr === name) return locale;
  ${missing('locale')}
}`;

const ZONE = `(moment, name) => {
  const zone = moment.tz.zone(name);
  if (zone) return zone;
  ${missing('time zone')}
}`;

const isDuration = (prototype: object): boolean => hasOwn(prototype, '_bubble', 'humanize', 'asMilliseconds');

function formOf(prototype: object, sender: Sender): Form {
  const root = (!isDuration(prototype) && sender.findOwner(prototype)) || sender.named('moment', 'default');
  return byFields(new Made(isDuration(prototype) ? '(moment) => moment.duration.fn' : '(moment) => moment.fn', root), {
    ...copied('_isAMomentObject _i _f _l _strict _tzm _isUTC _offset _pf _a _isValid _isDSTShifted'),
    ...copied('_milliseconds _days _months _data'),
    _z: { share: ({ name }) => new Made(ZONE, sender.named('moment-timezone', 'default'), name) },
    _locale: { share: ({ _abbr }) => new Made(LOCALE, root, _abbr) },
    _d: DATE,
  });
}

export const MOMENT: PackageValues = {
  name: 'moment',
  way: 'codec',
  types: [{ module: 'moment', names: ['Moment', 'Duration'] }],
  isPrototype: (prototype) => hasOwn(prototype, 'creationData', 'parsingFlags', 'localeData') || isDuration(prototype),
  formOf,
};
