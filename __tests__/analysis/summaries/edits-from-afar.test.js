const path = require('node:path');
const { createProject } = require('../../support/project');
const EDITS = require('./edits-from-afar');

let outcomes;
beforeAll(() => {
  const project = createProject({ 'src/.keep': '' });
  try {
    expect(project.node([path.join(__dirname, 'compare.js')], { timeout: undefined }).stderr).toBe('');
    outcomes = JSON.parse(project.read('outcomes.json'));
  } finally {
    project.remove();
  }
}, 120_000);

describe.each(Object.entries(EDITS))('when %s', (name, { redoesAll = false }) => {
  test('the update is the whole analysis, also once the edit is taken back', () => {
    const [edited, restored] = outcomes[name];
    expect(edited.whole).not.toEqual(restored.whole);
    expect(edited.updated).toEqual(edited.whole);
    expect(restored.updated).toEqual(restored.whole);
  });

  test(`a closure that has nothing to do with it is ${redoesAll ? 'redone too' : 'kept'}`, () => {
    expect(outcomes[name].map((it) => it.keptBystander)).toEqual([!redoesAll, !redoesAll]);
  });
});
