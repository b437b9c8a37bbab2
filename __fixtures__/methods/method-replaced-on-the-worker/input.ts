import { remote } from '../../support/remote';

// Each replacement reads `after`, which the method that it replaces does not.
function readAfter(this: any) { return this.after; }
function replace(holder: any) { holder.read = readAfter; }

class Assigned { before = 1; after = 2; read() { return this.before; } }
function assign() { Object.assign(Assigned.prototype, { read: readAfter }); }
const assigned = new Assigned();

class Extended { after = 3; }
function extend() { (Extended.prototype as any).added = readAfter; }
const extended: any = new Extended();

class Base { static before = 1; static read() { return this.before; } }
class Derived extends Base { static after = 4; }

const lender = { read(this: any) { return this.before; } };
const borrower = { before: 1, after: 5 };

export const main = async () => [
  await remote(() => (assign(), assigned.read())),
  await remote(() => (extend(), extended.added())),
  await remote(() => (replace(Base), Derived.read())),
  await remote(() => (replace(lender), lender.read.call(borrower))),
];
