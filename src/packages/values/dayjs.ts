// dayjs, with its plugins utc, timezone and duration. The plugins themselves are set-up.
import { byFields, copied, DATE, type Field } from './fields';
import { hasOwn } from './shapes';
import { type Export, type Foreign, type Form, Made, type PackageValues, type Sender } from './types';

/** Without its plugin, a date in UTC or in a zone would be read as a local one. */
const needing = (plugin: string, root: Export, result: unknown): Made =>
  new Made(
    `(dayjs, plugin, result) => {
      if (dayjs[plugin === 'timezone' ? 'tz' : plugin]) return result;
      throw new Error('A dayjs value needs the plugin ' + plugin + ', which this side has not loaded.\\n' +
        'Fix: call dayjs.extend(' + plugin + ') at the top of the file that ships the closure.');
    }`,
    root,
    plugin,
    result,
  );

const REGISTER = '(dayjs, name, locale) => (dayjs.Ls[name] ??= locale, name)';

function localeField(root: Export, prototype: Foreign, sender: Sender): Field {
  return {
    share(name: string) {
      if (name === 'en') return name;
      const locale: object = prototype.$locale.call({ $L: name });
      const file = /[\\/]dayjs[\\/]locale[\\/]([\w-]+\.js)$/.exec(sender.fileOf((it) => it === locale) ?? '')?.[1];
      const module = file ? `dayjs/locale/${file}` : sender.bundled(`dayjs/locale/${name}`, `dayjs/locale/${name}.js`);
      return new Made(REGISTER, root, name, module ? sender.named(module, 'default') : locale);
    },
  };
}

const isText = (value: unknown): boolean => typeof value === 'string' || Number.isFinite(value);

/** The product of these stays below 2 ** 53. */
const CLOCK: Record<string, Field> = {
  $y: { below: 10_000 },
  $M: { below: 12 },
  $D: { below: 32 },
  $W: { below: 7 },
  $H: { below: 24 },
  $m: { below: 60 },
  $s: { below: 60 },
  $ms: { below: 1000 },
};

function dateForm(prototype: object, sender: Sender): Form {
  const root = sender.findOwner(prototype) ?? sender.named('dayjs', 'default');
  const inUtc: Field = { share: (value) => needing('utc', root, value) };
  return byFields(new Made('(dayjs) => dayjs.prototype', root), {
    ...CLOCK,
    $isDayjsObject: { share: (flag) => flag },
    $offset: inUtc,
    $u: inUtc,
    $L: localeField(root, prototype, sender),
    $d: DATE,
    $x: {
      pack(extra: object) {
        const values = Object.values(extra);
        return values.length === 0 ? '' : values.every(isText) ? JSON.stringify(extra) : extra;
      },
      unpack: `(extra) => extra === '' ? {} : typeof extra === 'string' ? JSON.parse(extra) : extra`,
    },
  });
}

function durationForm(sender: Sender): Form {
  const root = sender.named('dayjs', 'default');
  const prototype = new Made('(dayjs) => Object.getPrototypeOf(dayjs.duration(0))', needing('duration', root, root));
  return byFields(prototype, copied('$d $l $ms'));
}

const isDuration = (prototype: object): boolean => hasOwn(prototype, 'calMilliseconds', 'parseFromMilliseconds');

export const DAYJS: PackageValues = {
  name: 'dayjs',
  way: 'codec',
  types: [{ module: 'dayjs', names: ['Dayjs', 'Duration'] }],
  isPrototype: (prototype) => hasOwn(prototype, '$utils', '$locale', '$set') || isDuration(prototype),
  formOf: (prototype, sender) => (isDuration(prototype) ? durationForm(sender) : dateForm(prototype, sender)),
};
