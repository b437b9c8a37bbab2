// Set-up as projects write it. Each program must give on workers what it gives locally, with no warning.
const REMOTE = `import { remote } from '../remote';`;
const DECIMAL = `import Decimal from 'decimal.js'; ${REMOTE}
  const third = () => remote(() => new Decimal(1).div(3).toString());`;
const HANDLEBARS = `import Handlebars from 'handlebars'; ${REMOTE}`;

module.exports = {
  'in-a-loop-and-behind-a-condition': `${DECIMAL}
    export function main() {
      for (const precision of [9, 7, 4]) if (precision > 5) Decimal.set({ precision });
      process.argv.length < 0 && Decimal.set({ rounding: 0 });
      return third();
    }`,
  'between-two-jobs': `${DECIMAL}
    const at = (precision: number) => (Decimal.set({ precision }), third());
    export const main = async () => [await third(), await at(3), await at(6), await at(3)];`,
  'arguments-as-they-were': `${DECIMAL}
    const options = { precision: 4 };
    Decimal.set(options);
    options.precision = 9;
    export const main = third;`,
  'under-other-names': {
    'money.ts': `import * as decimals from 'decimal.js';
      const { Decimal: Money } = decimals;
      export default Money;
      export function round(type: typeof Money) { type.set({ rounding: 0 }); }`,
    'main.ts': `import Money, { round } from './money'; ${REMOTE}
      Money.set({ precision: 4 });
      round(Money);
      round(Money.clone({ precision: 2 }));
      export const main = () => remote(() => new Money(1).div(3).toString());`,
  },
  'through-members': `${HANDLEBARS}
    class Field { private engine = Handlebars; add() { this.engine.registerHelper('a', () => 'A'); } }
    class Given { constructor(private hbs: typeof Handlebars) {} add() { this.hbs.registerHelper('b', () => 'B'); } }
    class Method { add(to: typeof Handlebars) { to.registerHelper('c', () => 'C'); } }
    class Getter { get views() { return Handlebars; } }
    const libraries = { Handlebars }, other = { engine: Handlebars.create() };
    new Field().add(); new Given(Handlebars).add(); new Method().add(Handlebars);
    new Getter().views.registerHelper('d', () => 'D');
    libraries.Handlebars.registerHelper('e', () => 'E');
    other.engine.registerHelper('f', () => 'not global');
    export const main = () => remote(() => Handlebars.compile('{{a}}{{b}}{{c}}{{d}}{{e}}{{f}}')({}));`,
  'through-results-and-choices': `${HANDLEBARS}
    function engine() { return Handlebars; }
    const load = () => Handlebars;
    let later: typeof Handlebars | undefined;
    later = Handlebars;
    function install(given?: typeof Handlebars, fallback = Handlebars) {
      (given ?? Handlebars).registerHelper('c', () => 'C');
      fallback.registerHelper('d', () => 'D');
    }
    engine().registerHelper('a', () => 'A'); load().registerHelper('b', () => 'B'); install();
    later.registerHelper('e', () => 'E');
    export const main = () => remote(() => Handlebars.compile('{{a}}{{b}}{{c}}{{d}}{{e}}')({}));`,
  'called-indirectly': `import dayjs from 'dayjs'; import utc from 'dayjs/plugin/utc'; ${DECIMAL} import Handlebars from 'handlebars';
    import quarter from 'dayjs/plugin/quarterOfYear';
    [utc, quarter].forEach(dayjs.extend);
    const set = Decimal.set.bind(Decimal);
    set({ precision: 3 });
    Handlebars.registerHelper.call(Handlebars, 'a', () => 'A');
    export const main = async () =>
      [await third(), await remote(() => [dayjs.utc('2020-05-05').quarter(), Handlebars.compile('{{a}}')({})])];`,
  'for-each-of-a-list': `${DECIMAL} export async function main() {
    for (const type of [Decimal, Decimal.clone()]) type.set({ precision: 3 });
    const first = await third();
    [Decimal.clone(), Decimal].forEach((type, index) => type.set({ precision: 9 - index }));
    return [first, await third()];
  }`,
  'imported-lazily': `${DECIMAL} export async function main() {
    const { default: Lazy } = await import('decimal.js');
    Lazy.set({ precision: 4 });
    const first = await third();
    await import('decimal.js').then((module) => { module.default.set({ precision: 6 }); });
    // Under Node's own import(), this package has a second copy, which third() does not use.
    return [first, await third(), await remote(async () => new (await import('decimal.js')).default(1).div(3).toString())];
  }`,
  'in-commonjs': {
    'main.cjs': `const dayjs = require('dayjs');
      const { Settings, DateTime } = require('luxon');
      const { remote } = require('../remote');
      dayjs.extend(require('dayjs/plugin/utc'));
      for (const language of ['de', 'fr']) require(\`dayjs/locale/\${language}\`);
      Settings.defaultZone = 'Asia/Tokyo';
      exports.main = () => remote(() => [dayjs.utc(0).locale('fr').format('MMMM'), DateTime.fromMillis(0).hour]);`,
  },
  'in-an-es-module': {
    'main.mts': `import { marked } from 'marked';
      import { Settings, DateTime } from 'luxon';
      import dayjs from 'dayjs';
      import { remote } from '../remote.js';
      marked.use({ breaks: true });
      Settings.defaultZone = 'Asia/Tokyo';
      await import('dayjs/locale/de.js');
      export const main = () =>
        remote(() => [marked.parse('a\\nb'), DateTime.fromMillis(0).hour, dayjs(1e9).locale('de').format('MMMM')]);`,
  },
  'imports-in-order': {
    'german.ts': `import dayjs from 'dayjs'; dayjs.locale('de');`,
    'main.ts': `import dayjs from 'dayjs'; import 'dayjs/locale/de'; import './german'; ${REMOTE}
      export const main = () => remote(() => dayjs(1e9).format('MMMM'));`,
  },
  'an-import-after-a-call': {
    'english.ts': `import moment from 'moment'; moment.locale('en');`,
    'main.ts': `import moment from 'moment'; import './english'; import 'moment/locale/fr'; ${REMOTE}
      export const main = () => remote(() => moment.utc(0).format('MMMM'));`,
  },
  'required-within-the-closure': `import Decimal from 'decimal.js'; ${REMOTE}
    Decimal.set({ precision: 4 });
    export const main = () => remote(() => new (require('decimal.js'))(1).div(3).toString());`,
  'a-helper-whose-capture-changes': `${HANDLEBARS}
    let mark = '!';
    Handlebars.registerHelper('end', () => mark);
    const render = () => remote(() => Handlebars.compile('a{{end}}')({}));
    export async function main() {
      const first = await render();
      mark = '?';
      return [first, await render()];
    }`,
  'a-helper-that-shares-a-variable': `${HANDLEBARS}
    let language = 'en';
    const speak = (next: string) => void (language = next);
    Handlebars.registerHelper('language', () => language);
    export const main = () => remote(() => (speak('de'), Handlebars.compile('{{language}}')({})));`,
  'a-helper-that-shares-an-object': `${HANDLEBARS}
    const seen: string[] = [];
    Handlebars.registerHelper('note', (word: string) => seen.push(word));
    export const main = () => remote(() => (Handlebars.compile('{{note "a"}}')({}), seen.slice()));`,
  'a-helper-that-tests-a-class': `${HANDLEBARS}
    class Money { constructor(public cents: number) {} }
    class Sealed { #cents = 5; get cents() { return this.#cents; } }
    Handlebars.registerHelper('kind', (it: unknown) => (it instanceof Money || it instanceof Sealed ? it.cents : 'other'));
    export const main = () =>
      remote((a: Money, b: Sealed) => Handlebars.compile('{{kind a}} {{kind b}}')({ a, b }), new Money(3), new Sealed());`,
  'a-helper-that-uses-another-package': `${HANDLEBARS} import Decimal from 'decimal.js';
    Decimal.set({ precision: 3 });
    Handlebars.registerHelper('third', (n: number) => new Decimal(n).div(3).toString());
    export const main = () => remote(() => Handlebars.compile('{{third 1}}')({}));`,
  globals: `${REMOTE}
    declare global { var scale: number; var limits: { top: number }; var bare: number; var gone: number }
    const all = globalThis as Record<string, unknown>;
    globalThis.scale = 2;
    global.limits = { top: 1 };
    limits.top = 8;
    all.bare = 0;
    bare = 5;
    Object.assign(globalThis, { gone: 1, label: 'x' });
    delete all.gone;
    Object.defineProperty(globalThis, 'twice', { get: () => scale * 2 });
    scale++;
    export const main = () => remote(() => [scale, limits.top, bare, typeof gone, all.label, all.twice]);`,
  'a-global-that-the-closure-also-captures': `${REMOTE}
    declare global { var registry: Map<string, number> }
    const own = (globalThis.registry = new Map([['a', 1]]));
    own.set('b', 2);
    export const main = () => remote(() => [registry === own, registry.get('b')]);`,
  'patched-built-ins': `${REMOTE}
    const { toJSON } = Date.prototype;
    Date.prototype.toJSON = function () { return toJSON.call(this).slice(0, 10); };
    Object.defineProperty(Array.prototype, 'last', { get() { return this[this.length - 1]; }, configurable: true });
    (Math as any).clamp ??= (n: number) => Math.min(n, 1);
    const list = [1, 2, 3] as any;
    export const main = () => remote(() => [JSON.stringify(new Date(0)), list.last, (Math as any).clamp(5)]);`,
  'a-patch-to-a-package': `import Decimal from 'decimal.js'; ${REMOTE}
    (Decimal.prototype as any).toMoney = function (this: Decimal) { return '$' + this.toFixed(2); };
    export const main = () => remote(() => (new Decimal(1) as any).toMoney());`,
  'a-setting-of-node': `import { inspect } from 'node:util'; ${REMOTE}
    inspect.defaultOptions.depth = 0;
    export const main = () => remote(() => inspect({ a: { b: 1 } }));`,
  'a-million-settings': `${DECIMAL}
    for (let count = 0; count < 1e6; count++) Decimal.set({ precision: 2 + (count % 7) });
    export const main = third;`,
  'one-plugin-many-times': `import dayjs from 'dayjs'; import utc from 'dayjs/plugin/utc'; ${REMOTE}
    for (let count = 0; count < 5000; count++) dayjs.extend(utc);
    export const main = () => remote(() => dayjs.utc(0).format());`,
  'packed-again-on-the-worker': `import Decimal from 'decimal.js'; import { pack } from 'enclose-ts'; ${REMOTE}
    declare function runJob(fn: unknown, args: unknown[], packJob: () => Uint8Array): Promise<unknown>;
    Decimal.set({ precision: 4 });
    const third = () => new Decimal(1).div(3).toString();
    export async function main() {
      // Without the plugin, nothing can be packed.
      const bytes = await remote(() => { try { return pack([third, []]); } catch { return undefined; } });
      return runJob(third, [], () => bytes!);
    }`,
};
