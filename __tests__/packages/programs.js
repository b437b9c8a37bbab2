// Builds small programs that use published packages as one project, and runs each in a process of its own.
//
// A program exports `main`, and ships closures with `remote(fn, ...args)` from '../remote'.
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const v8 = require('node:v8');
const { createProject } = require('../support/project');

const REMOTE = `
import { pack, type Shippable } from 'enclose-ts';
declare function runJob(fn: unknown, args: unknown[], packJob: () => Uint8Array): Promise<unknown>;
export function remote<A extends unknown[], R>(fn: Shippable<(...args: A) => R>, ...args: A): Promise<Awaited<R>> {
  return runJob(fn, args, () => pack([fn, args])) as Promise<Awaited<R>>;
}
`;

const COMPILER_OPTIONS = {
  target: 'ES2022',
  module: 'commonjs',
  moduleResolution: 'bundler',
  lib: ['ES2023'],
  types: ['node'],
  strict: true,
  allowJs: true,
  esModuleInterop: true,
  resolveJsonModule: true,
  skipLibCheck: true,
  rootDir: '.',
};

/** A program is the text of its `main.ts`, or its files by name. */
const filesOf = ([name, program]) =>
  Object.entries(typeof program === 'string' ? { 'main.ts': program } : program).map(([file, text]) => [
    `${name}/${file}`,
    text,
  ]);

/**
 * `host` is 'babel' or 'typescript'. `files` are added to the project's root, as `enclose.config.json` would be.
 * `errors` holds the build's errors by file, and `warnings` what it wrote to standard error.
 */
function buildPrograms(programs, { host = 'babel', compilerOptions = {}, files = {} } = {}) {
  const project = createProject({
    'tsconfig.json': { compilerOptions: { ...COMPILER_OPTIONS, ...compilerOptions }, exclude: ['out', 'local'] },
    'remote.ts': REMOTE,
    ...Object.fromEntries(Object.entries(programs).flatMap(filesOf)),
    ...files,
  });
  fs.symlinkSync(path.join(__dirname, 'node_modules'), path.join(project.dir, 'node_modules'), 'junction');

  function node(script, args, flags = []) {
    const options = { cwd: project.dir, encoding: 'utf8', timeout: 500_000, maxBuffer: 1 << 28 };
    const { status, stdout, stderr } = spawnSync(
      process.execPath,
      [...flags, path.join(__dirname, script), ...args],
      options,
    );
    if (status !== 0) throw new Error(`${script} exited with ${status}:\n${stderr}${stdout}`);
    return { stdout, stderr };
  }

  /** `{ value }` or `{ error: { code, message, onWorker } }`, with `stdout`, `stderr` and the largest payload's `bytes`. */
  function outcomeOf(name, mode, flags) {
    const printed = node('programs-run.js', [mode, name], flags);
    return { ...v8.deserialize(fs.readFileSync(path.join(project.dir, 'outcome.bin'))), ...printed };
  }

  const warnings = node('programs-build.js', [host]).stderr;
  return {
    ...project,
    warnings,
    errors: JSON.parse(project.read('errors.json')),
    /** Compiled without the plugin, with each closure called in place. */
    local: (name) => outcomeOf(name, 'local'),
    /** Each closure is packed, and runs in a new thread that has none of the program. */
    shipped: (name) => outcomeOf(name, 'shipped'),
    /** The same from the sources, rewritten as text, which is also how the bundlers' plugins work. */
    registered: (name) => outcomeOf(name, 'source', ['--import', 'enclose-ts/register']),
  };
}

/** Fails unless the program gives, on workers, the result that it gives locally. Returns the shipped outcome. */
function expectLocalResult(built, name) {
  expect(Object.entries(built.errors).filter(([file]) => file.startsWith(`${name}/`))).toEqual([]);
  const [local, shipped] = [built.local(name), built.shipped(name)];
  expect(local.error).toBeUndefined();
  expect(shipped.error).toBeUndefined();
  expect(shipped.value).toEqual(local.value);
  expect(shipped.bytes).toBeGreaterThan(0);
  return shipped;
}

module.exports = { buildPrograms, expectLocalResult };
