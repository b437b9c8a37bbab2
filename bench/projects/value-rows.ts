// Each row goes to a worker, which doubles its price, and comes back. Both sides get real values either way.
import { createHash } from 'node:crypto';
import dayjs from 'dayjs';
import Decimal from 'decimal.js';
import { createPool } from 'enclose-ts/threads';
import { DateTime } from 'luxon';

interface Row<Time> {
  id: number;
  price: Decimal;
  at: Time;
}

const pool = createPool({ threads: 1 });

const makeRows = <Time>(timeAt: (ms: number) => Time): Row<Time>[] =>
  Array.from({ length: 100_000 }, (_, id) => ({
    id,
    price: new Decimal(id).div(100).plus(19),
    at: timeAt(1_700_000_000_000 + id * 60_000),
  }));

const doubled = <Time>({ id, price, at }: Row<Time>): Row<Time> => ({ id, price: price.times(2), at });

async function finish(rows: Row<unknown>[]): Promise<string> {
  await pool.close();
  const lines = rows.map(({ id, price, at }) => `${id} ${price.toFixed(2)} ${Number(at)}`);
  return createHash('sha1').update(lines.join()).digest('hex');
}

function asTheyAre<Time>(rows: Row<Time>[]) {
  return { work: () => pool.map(rows, (row) => doubled(row)), finish };
}

function byHand<Time>(rows: Row<Time>[], print: (at: Time) => string, parse: (text: string) => Time) {
  const encode = ({ id, price, at }: Row<Time>) => ({ id, price: price.toString(), at: print(at) });
  const decode = ({ id, price, at }: ReturnType<typeof encode>) => ({ id, price: new Decimal(price), at: parse(at) });
  const work = async () => (await pool.map(rows.map(encode), (row) => encode(doubled(decode(row))))).map(decode);
  return { work, finish };
}

const dates = () => makeRows((ms) => new Date(ms));
const dayjsDates = () => makeRows((ms) => dayjs(ms));
const luxonDates = () => makeRows((ms) => DateTime.fromMillis(ms));

export const withDate = () => asTheyAre(dates());
export const withDayjs = () => asTheyAre(dayjsDates());
export const withLuxon = () => asTheyAre(luxonDates());

export const withDateByHand = () =>
  byHand(
    dates(),
    (at) => at.toISOString(),
    (text) => new Date(text),
  );
export const withDayjsByHand = () =>
  byHand(
    dayjsDates(),
    (at) => at.toISOString(),
    (text) => dayjs(text),
  );
export const withLuxonByHand = () =>
  byHand(
    luxonDates(),
    (at) => at.toISO(),
    (text) => DateTime.fromISO(text),
  );
