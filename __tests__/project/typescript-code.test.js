const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');

const SCRIPT = `
const { withTypeScript } = require(${JSON.stringify(require.resolve('../../dist/src/project/typescript-code'))});
const ts = withTypeScript(() => require('typescript'));
console.log(ts.transpile('let a: number = 1').trim(), ts.sys.fileExists(ts.getDefaultLibFilePath({})));`;

let temp, folder;
beforeEach(() => {
  temp = fs.mkdtempSync(path.join(os.tmpdir(), 'enclose-temp-'));
  folder = path.join(temp, `enclose-ts-bytecode-${process.getuid?.() ?? 'user'}`);
});
afterEach(() => fs.rmSync(temp, { recursive: true }));

/** Checks that TypeScript works, and gives the files of bytecode. */
function load(variables) {
  const env = { PATH: process.env.PATH, TMPDIR: temp, TEMP: temp, ...variables };
  const printed = execFileSync(process.execPath, ['-e', SCRIPT], { cwd: __dirname, env, encoding: 'utf8' });
  expect(printed).toMatch(/ a = 1; true\n$/);
  return fs.existsSync(folder) ? fs.readdirSync(folder).map((name) => path.join(folder, name)) : [];
}

test("TypeScript's bytecode is saved once, and again when it is damaged", () => {
  const [file, ...others] = load();
  expect(others).toEqual([]);
  const { ino } = fs.statSync(file);
  load();
  expect(fs.statSync(file).ino).toBe(ino);

  const damaged = fs.readFileSync(file).fill(0xff, 1000, 100_000);
  fs.writeFileSync(file, damaged);
  expect(load()).toEqual([file]);
  expect(fs.readFileSync(file).equals(damaged)).toBe(false);
});

(process.getuid ? test : test.skip)('a folder that others can write to is not used', () => {
  fs.mkdirSync(folder);
  fs.chmodSync(folder, 0o777);
  expect(load()).toEqual([]);
});

test("Node's switch for its own compile cache turns it off", () => {
  expect(load({ NODE_DISABLE_COMPILE_CACHE: '1' })).toEqual([]);
});
