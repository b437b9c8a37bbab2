// What a project does with packages. Each check must give the same on the other side as it does here.
import dayjs from 'dayjs';
import 'dayjs/locale/de';
import utc from 'dayjs/plugin/utc';
import Decimal from 'decimal.js';
import type { Shippable } from 'enclose-ts';
import { memoize, template } from 'lodash-es';
import { z } from 'zod';
import { deadline, meeting, rows } from './values';

dayjs.extend(utc);
Decimal.set({ precision: 5 });

const Order = z.object({ id: z.number().int(), note: z.string().default('</script>') });
const square = memoize((n: number) => n * n);
const greet = template('Hello, <%= name %>');
const euros = new Intl.NumberFormat('de-DE', { style: 'currency', currency: 'EUR' });
const price = new Decimal('0.1');

type Run = <R>(fn: Shippable<() => R>) => Promise<Awaited<R>>;

export const checksOn = (run: Run): Record<string, () => Promise<unknown>> => ({
  configured: () => run(() => new Decimal(1).div(3).toString()),
  plugin: () => run(() => dayjs.utc(0).format()),
  locale: () => run(() => dayjs.utc(0).locale('de').format('MMMM')),
  value: () => run(() => price.plus('0.2').toString()),
  valueWithSetup: () => run(() => deadline.add(1, 'day').format('D MMMM Z')),
  valueOfUnnamedPackage: () => run(() => meeting.plus({ hours: 1 }).toISO()),
  valuesInData: () => run(() => rows.map(({ total }) => total.div(3).toString())),
  platformValue: () => run(() => euros.format(1234.5)),
  schema: () => run(() => [Order.parse({ id: 1 }), Order.safeParse({ id: 0.5 }).success]),
  memoized: () => run(() => square(7)),
  compiled: () => run(() => greet({ name: 'you' })),
  lazyFile: () => run(async () => (await import('./lazy')).title('lazy file')),
});

/** For each check, `true`, or what the other side gave in place of the local result. */
export async function compare(there: Record<string, () => Promise<unknown>>): Promise<Record<string, unknown>> {
  const outcome: Record<string, unknown> = {};
  const here = checksOn(async (fn) => await fn());
  for (const [name, check] of Object.entries(there)) {
    const shipped = JSON.stringify(
      await Promise.resolve()
        .then(check)
        .catch((error) => error.message),
    );
    outcome[name] = shipped === JSON.stringify(await here[name]()) || shipped;
  }
  return outcome;
}
