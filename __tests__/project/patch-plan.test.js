const path = require('node:path');
const { patchPlan } = require('../../dist/src/project/patch-plan');

const root = path.resolve('/no-such-project');
const at = (file) => path.join(root, file);
const NAMES = ['helper.ts', 'user.ts', 'x.ts', 'y.ts', 'z.ts'];
const before = new Map(NAMES.map((file) => [at(file), 'export const f = (x) => x * 2;']));
const after = new Map(before).set(at('helper.ts'), 'export const f = (x) => x * 3;');

const helperPlan = (marks, factor) => ({
  files: { 'helper.ts': { rewrite: { edits: marks.map((name) => `${name} * ${factor}`) }, diagnostics: [] } },
  closures: [{ file: 'user.ts', code: [{ file: 'helper.ts', code: `x * ${factor}` }] }],
  dependencies: [],
});

function wholePlan(marks, factor) {
  const plan = helperPlan(marks, factor);
  return { ...plan, closures: [...plan.closures, ...NAMES.slice(2).map((file) => ({ file, code: [] }))] };
}

/** Alone, the closures that name the helper need only the mark of `f`. */
const analyseAlone = () => jest.fn((texts) => helperPlan(['f'], texts === before ? 2 : 3));

test('only the edited file and those whose closures use it are planned again', () => {
  const analyse = analyseAlone();
  expect(patchPlan({ root, plan: wholePlan(['f'], 2), before, after }, analyse)).toEqual(wholePlan(['f'], 3));
  expect(analyse).toHaveBeenLastCalledWith(after, [at('user.ts'), at('helper.ts')]);
});

test('there is no patch if other closures need a mark in the edited file', () => {
  expect(patchPlan({ root, plan: wholePlan(['f', 'g'], 2), before, after }, analyseAlone())).toBeUndefined();
});
