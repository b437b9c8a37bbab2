// Builds and runs programs in batches: one project, one analysis and one worker for many of them.
const { once } = require('node:events');
const fs = require('node:fs');
const { createRequire } = require('node:module');
const path = require('node:path');
const { compileFunction } = require('node:vm');
const { Worker } = require('node:worker_threads');
const { createProject } = require('../support/project');
const { compilerFor } = require('./compile');
const { callTwice, observe } = require('./observe');
const { judge } = require('./verdict');

const WARNINGS = ['worker-local-write', 'whole-object-capture', 'secret-capture'];
const PROJECT = {
  'enclose.config.json': { manifest: false, rules: Object.fromEntries(WARNINGS.map((code) => [code, 'off'])) },
  'support/remote.ts': `import type { Shippable } from 'enclose-ts';
    declare function runClosure(fn: unknown, args: unknown[]): Promise<unknown>;
    export const remote = (fn: Shippable<(x: number) => unknown>, x: number) => runClosure(fn, [x]);`,
};

/** Evaluates a program's compiled files as CommonJS modules, and returns the exports of `input`. */
function load(compiled, requirePackage) {
  const modules = new Map();
  function requireModule(specifier) {
    if (!specifier.startsWith('.')) return requirePackage(specifier);
    if (!modules.has(specifier)) {
      modules.set(specifier, {});
      const evaluate = compileFunction(compiled[path.posix.normalize(`${specifier}.ts`)], ['exports', 'require']);
      evaluate(modules.get(specifier), requireModule);
    }
    return modules.get(specifier);
  }
  return requireModule('./input');
}

/** `alter(folder)` may change the project's copy of the package before anything is loaded from it. */
function openLaboratory({ targets, alter } = {}) {
  const project = createProject(PROJECT);
  const requirePackage = createRequire(path.join(project.dir, 'package.json'));
  const installed = path.dirname(requirePackage.resolve('enclose-ts/package.json'));
  alter?.(installed);
  const runtime = requirePackage('enclose-ts');
  const { openProject } = require(path.join(installed, 'dist/src/plan/project'));
  const compile = compilerFor(project.dir, requirePackage('enclose-ts/babel'), targets);
  const worker = new Worker(path.join(__dirname, 'worker.js'), {
    workerData: { runtime: requirePackage.resolve('enclose-ts') },
  });

  /** Runs `main` with its closure called in place. `beforeCall` is given the closure first. */
  async function run(compiled, beforeCall) {
    let call;
    globalThis.runClosure = async (fn, args) => {
      beforeCall?.(fn, args);
      call = await callTwice(fn, args);
      return call.value;
    };
    const main = await observe(() => load(compiled, requirePackage).main());
    return { main, call };
  }

  async function runOnSender(program, support) {
    const { plain, marked, buildError } = compile(program.folder, program.sources);
    const trial = { program, buildError, refusals: {}, job: {} };
    trial.plain = await run({ ...support.plain, ...plain });
    if (buildError) return trial;
    function attempt(way, fn) {
      try {
        return runtime[way](fn);
      } catch (error) {
        trial.refusals[way] = error;
      }
    }
    trial.marked = await run({ ...support.marked, ...marked }, (fn, args) => {
      trial.job = { bytes: attempt('pack', fn), source: attempt('toSource', fn), args };
    });
    return trial;
  }

  /** Returns each program with its verdict. */
  async function test(batch) {
    const programs = batch.map((program, index) => ({ ...program, folder: `p${index}` }));
    for (const { folder, sources } of programs) {
      for (const [file, text] of Object.entries(sources)) project.write(`${folder}/${file}`, text);
    }
    openProject({ cwd: project.dir }).invalidate();
    const support = compile('support', { '../support/remote.ts': PROJECT['support/remote.ts'] });
    const trials = [];
    for (const program of programs) trials.push(await runOnSender(program, support));
    worker.postMessage(trials.map(({ job }) => job));
    const [shipped] = await once(worker, 'message');
    for (const { folder } of programs) fs.rmSync(path.join(project.dir, folder), { recursive: true });
    return trials.map((trial, index) => ({ ...trial.program, ...judge({ ...trial, shipped: shipped[index] }) }));
  }

  async function close() {
    await worker.terminate();
    project.remove();
  }

  return { test, close };
}

module.exports = { openLaboratory };
