// Builds and runs the fixtures' project in child processes, and judges the outcomes.
const assert = require('node:assert/strict');
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const v8 = require('node:v8');

function runScript(dir, args, node = process.execPath) {
  const { status, stderr, error } = spawnSync(node, args, { cwd: dir, encoding: 'utf8', maxBuffer: 1 << 28 });
  if (status !== 0) throw error ?? new Error(stderr);
}

/** Writes `local` (no plugin), and `out` and `in-place` (with it). Returns `outputs` and `errors`, by source file. */
function buildFixtures(dir, ...flags) {
  runScript(dir, [path.join(__dirname, 'fixtures-build.js'), ...flags]);
  return JSON.parse(fs.readFileSync(path.join(dir, 'build.json'), 'utf8'));
}

const readOutcomes = (dir) => v8.deserialize(fs.readFileSync(path.join(dir, 'outcomes.bin')));

/** Runs the compiled inputs under `folder`. `fixtures-sender.js` lists the modes. */
function runFixtures(dir, fixtures, { mode, folder, fileOf = compiledName, node, flags = [] }) {
  const modules = fixtures.map((fixture) => `${fixture.name}=${folder}/${fixture.name}/${fileOf(fixture)}`);
  // Installed, so that a loader does not take it for the user's code.
  const harness = path.join(dir, 'node_modules/harness');
  for (const file of ['fixtures-sender.js', 'fixtures-worker.js']) {
    fs.cpSync(path.join(__dirname, file), path.join(harness, file));
  }
  runScript(dir, [...flags, path.join(harness, 'fixtures-sender.js'), mode, 'outcomes.bin', ...modules], node);
  return readOutcomes(dir);
}

const compiledName = ({ input }) => input.replace(/\.[jt]sx?$/, '.js');

function valueOf(outcome, what) {
  if (!outcome.error) return outcome.value;
  throw new Error(`${what} threw${outcome.error.onWorker ? ' on the worker' : ''}: ${outcome.error.stack}`);
}

function assertCalledInPlace(outcome, local) {
  assert.deepEqual(valueOf(outcome, 'Called in place, it'), valueOf(local, 'Without the plugin, it'));
}

function assertShipped(fixture, shipped, local) {
  const [code, ...words] = fixture.header('refuses') ?? [];
  if (code) {
    assert.ok(shipped.error && !shipped.error.onWorker, shipped.error?.stack ?? 'The sender refused nothing');
    assert.equal(shipped.error.code, code, shipped.error.stack);
    for (const word of words) {
      assert.ok(shipped.error.message.includes(word), `No "${word}" in: ${shipped.error.message}`);
    }
    return;
  }
  const localValue = valueOf(local, 'Without the plugin, it');
  assert.deepEqual(valueOf(shipped, 'Shipped, it'), 'expected' in local ? local.expected : localValue);
  assert.ok(shipped.jobs > 0, 'It sent nothing to a worker');
  const [maxBytes = Infinity] = fixture.header('max-bytes') ?? [];
  assert.ok(shipped.bytes <= Number(maxBytes), `It sent ${shipped.bytes} bytes, over ${maxBytes}`);
}

module.exports = { assertCalledInPlace, assertShipped, buildFixtures, compiledName, readOutcomes, runFixtures };
