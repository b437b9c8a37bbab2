const { toManifest } = require('../../dist/src/manifest/build');
const { compareManifests } = require('../../dist/src/manifest/difference');
const { capture, closure, diagnostic } = require('../diagnostics/samples');

const [by, tag] = [capture('this.by'), capture('this.tag')];
const run = (index, hash, captures, rest) =>
  closure({ id: `src/job.ts#Job.run:${index}`, line: 2 + index, hash, captures, ...rest });

const compare = (before, after) =>
  compareManifests(toManifest({ closures: before }), toManifest({ closures: after })).map(({ message }) => message);

test.each([
  ['moved lines', [run(0, 'a', [by, tag], { line: 90, column: 1 })]],
  ['other code with the same captures', [run(0, 'b', [by, tag])]],
  ['another way to the same capture', [run(0, 'b', [{ ...by, via: ['this.step'] }, tag])]],
  ['a new field that stays behind', [run(0, 'a', [by, tag], { leftBehind: ['this.log'] })]],
  ['a diagnostic', [run(0, 'a', [by, tag], { diagnostics: [diagnostic()] })]],
])('no difference: %s', (_, after) => {
  expect(compare([run(0, 'a', [by, tag])], after)).toEqual([]);
});

test.each([
  [[run(0, 'b', [by, capture('this.table')])], 'Job.run:0 now also sends this.table'],
  [[run(0, 'b', [by, capture('this.x', { via: ['f', 'g'] })])], 'Job.run:0 now also sends this.x (through f → g)'],
  [[run(0, 'b', [by, { ...by, via: ['f'] }])], 'Job.run:0 now also sends this.by (through f)'],
  [[run(0, 'b', [])], 'Job.run:0 no longer sends this.by'],
  [[run(0, 'a', [{ ...by, type: 'Row[]' }])], 'Job.run:0 sends this.by, whose type is now Row[] and was number'],
  [[run(0, 'a', [{ ...by, kind: 'method' }])], 'Job.run:0 sends this.by, whose kind is now method and was field'],
  [
    [run(0, 'a', [{ ...by, verdict: 'unchecked' }])],
    'Job.run:0 sends this.by, whose verdict is now unchecked and was serializable',
  ],
  [[run(0, 'a', [by], { operator: 'Page.evaluate' })], 'Job.run:0 now goes to Page.evaluate, not Pool.map'],
  [[], 'Job.run:0 is no longer shipped'],
  [[run(0, 'a', [by]), run(1, 'b', [])], 'Job.run:1 is new, and sends no captures'],
  [[run(0, 'b', [tag]), run(1, 'a', [by])], 'Job.run:0 is new, and sends this.tag'],
])('difference %#', (after, message) => {
  expect(compare([run(0, 'a', [by])], after)).toEqual([message]);
});

test('two closures that change places are no difference', () => {
  expect(compare([run(0, 'a', [by]), run(1, 'b', [tag])], [run(0, 'b', [tag]), run(1, 'a', [by])])).toEqual([]);
});

test('a closure of another function does not stand in for one that is gone', () => {
  expect(compare([run(0, 'a', [by])], [run(0, 'a', [by], { id: 'src/job.ts#Job.retry:0' })])).toEqual([
    'Job.retry:0 is new, and sends this.by',
    'Job.run:0 is no longer shipped',
  ]);
});
