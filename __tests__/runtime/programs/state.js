import { basename } from 'node:path';
import * as os from 'node:os';
import Decimal from 'decimal.js';
import lodash, { chunk } from 'lodash';
import { codec, perWorker } from 'enclose-ts';
import { check } from './cases';
import * as counter from './counter';
import { count, increment } from './counter';

function createCell() {
  let value = 0;
  return { add: () => ++value, read: () => value };
}
const [one, other] = [createCell(), createCell()];
check('closures share their own variable only', () => [one.add(), one.add(), other.add(), one.read(), other.read()]);
check('an imported variable', () => [count, increment(), count]);
check('a variable read through its namespace', () => [counter.count, counter.increment(), counter.count]);
check('a whole namespace', () => [
  increment(),
  Object.entries(counter)
    .filter(([key]) => key !== 'increment')
    .sort(),
]);

const table = perWorker(() => ({ cache: new WeakMap(), size: 3 }));
table.get();
check('perWorker', () => [table.get().size, table.get() === table.get()]);

check('imports', () => [basename('a/b'), os.EOL, lodash.camelCase('a b'), chunk([1, 2], 1)]);
const tools = [lodash.kebabCase, chunk, basename, Math.max, Object.prototype.toString];
check('exports held in variables', () => [tools[0]('a b'), tools[1] === chunk, tools[3](1, 2), tools[4].call([])]);

class Invoice {
  constructor(total) {
    this.total = total;
  }
}
codec(
  Decimal,
  (value) => value.toString(),
  (text) => new Decimal(text),
);
codec(
  Invoice,
  (invoice) => ({ amount: invoice.total }),
  ({ amount }) => new Invoice(amount.plus(0)),
);
const rate = new Decimal('0.1');
const invoices = [new Invoice(rate), rate];
check('a codec', () => rate.plus('0.2').toString());
check('nested codecs keep identity', () => [
  invoices.at(0) instanceof Invoice,
  `${invoices[0].total}`,
  invoices[1] === rate,
]);

class Ring {}
codec(
  Ring,
  (ring) => ({ ring }),
  () => new Ring(),
);
const ring = [new Ring()];
check('a codec that leads back to its value', () => [...ring].length);
