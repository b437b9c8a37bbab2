import { remote } from '../../support/remote';

let reads = 0;
class First { name() { return 'first'; } }
class Second { name() { return 'second'; } }
const bases = { get next() { return reads++ === 0 ? First : Second; } };
class Child extends bases.next {}

export const main = async () => [await remote(() => new Child().name()), reads];
