// The checker's verdicts come from known-types.ts, so `pack` has to agree with every entry.
const { execFileSync } = require('node:child_process');
const path = require('node:path');
const { DATA_TYPES, HANDLE_TYPES } = require('../../dist/src/runtime/common/known-types');

// In a process of its own, since the samples are real handles.
const outcomes = JSON.parse(
  execFileSync(process.execPath, [path.join(__dirname, 'known-samples.js')], { encoding: 'utf8' }),
);

test.each(DATA_TYPES.filter((name) => name in globalThis))('a %s travels', (name) => {
  expect(outcomes[name]).toBe('travels');
});

const ofNode = HANDLE_TYPES.filter(({ name, module, kind }) => kind !== 'browser' && (module || name !== 'WebSocket'));

test.each(ofNode.map(({ name, module }) => [module ? `${module}.${name}` : name]))('a %s is refused', (name) => {
  expect(outcomes[name]).toBe('refused whole and when only tested');
});
