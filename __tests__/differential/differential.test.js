const { spawnSync } = require('node:child_process');
const path = require('node:path');

function runDifferential(settings) {
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    ['--max-semi-space-size=128', path.join(__dirname, 'run.js')],
    {
      env: { NODE_OPTIONS: process.env.NODE_OPTIONS, ...settings },
      encoding: 'utf8',
      maxBuffer: 1 << 28,
    },
  );
  const [, report, counts] = /^([^]*?)(\{"programs".*)\n$/.exec(stdout) ?? [];
  if (!counts) throw new Error(`The run ended early:\n${stderr}${stdout}`);
  return { status, report, counts: JSON.parse(counts) };
}

test('generated programs give their local result on a worker or are refused, and run locally as before', () => {
  const { report, counts } = runDifferential(process.env);
  if (report) throw new Error(report);
  expect(counts.equal).toBeGreaterThan(counts.programs * 0.8);
  expect(counts.refused).toBeGreaterThan(0);
}, 86_400_000);

test('generated programs with set-up give their local result on a worker, or warn', () => {
  const { report, counts } = runDifferential({ DIFFERENTIAL_FAMILY: 'setup', DIFFERENTIAL_COUNT: '30' });
  if (report) throw new Error(report);
  expect(counts.equal).toBeGreaterThan(counts.programs * 0.6);
}, 1_800_000);

test("generated programs with packages' values give their local result on a worker, or are refused", () => {
  const { report, counts } = runDifferential({ DIFFERENTIAL_FAMILY: 'values', DIFFERENTIAL_COUNT: '30' });
  if (report) throw new Error(report);
  expect(counts.equal).toBeGreaterThan(counts.programs * 0.3);
  expect(counts.refused).toBeGreaterThan(0);
}, 1_800_000);

test('a capture bug that is put in on purpose is caught, and printed as a fixture', () => {
  const { status, report, counts } = runDifferential({
    DIFFERENTIAL_BUG: 'escapes-unseen',
    DIFFERENTIAL_COUNT: '12',
    DIFFERENTIAL_SHRINK: '2',
  });
  expect(counts.wrong).toBeGreaterThan(0);
  expect(report).toMatch(/^=== wrong \(pack: (?:differs|throws)\)$[^]*^export async function main/m);
  expect(status).toBe(1);
}, 600_000);
