import { remote } from '../../support/remote';

let count = 0;
const counted: any = { toString: () => `key${count++}` };
const names = { get next() { return `key${count++}`; } };
const on = (event: string) => `on${event}`;

const table: any = { [counted]() { return 1; }, [names.next]: () => 2, [(count++, 'last')]() { return 3; }, ...(count++, { z: 4 }) };
class Handlers {
  size = 5;
  first() { return 0; }
  [on('Start')]() { return this.size; }
}
const handlers: any = new Handlers();

export const main = () => remote(() => [count, table.key0(), table.key1(), table.last(), table.z, handlers.first(), handlers.onStart()]);
