// Builds and runs programs in batches: one project, one analysis and one worker for many of them.
const { once } = require('node:events');
const { createRequire } = require('node:module');
const path = require('node:path');
const { Worker } = require('node:worker_threads');
const { createProject } = require('../support/project');
const { compilerFor } = require('./compile');
const { load } = require('./load');
const { callTwice, observe } = require('./observe');
const { tryProgram } = require('./stateful/trial');
const { judge } = require('./verdict');

const WARNINGS = ['worker-local-write', 'whole-object-capture', 'secret-capture'];
const PROJECT = {
  'enclose.config.json': { manifest: false, rules: Object.fromEntries(WARNINGS.map((code) => [code, 'off'])) },
  'support/remote.ts': `import type { Shippable } from 'enclose-ts';
    declare function runClosure(fn: unknown, args: unknown[]): Promise<unknown>;
    export const remote = (fn: Shippable<(x: number) => unknown>, x: number) => runClosure(fn, [x]);`,
};

/** `alter(folder)` may change the project's copy of the package before anything is loaded from it. */
function openLaboratory({ targets, alter } = {}) {
  const project = createProject(PROJECT);
  // Workers find packages from here.
  process.chdir(project.dir);
  const requirePackage = createRequire(path.join(project.dir, 'package.json'));
  const installed = path.dirname(requirePackage.resolve('enclose-ts/package.json'));
  alter?.(installed);
  const runtime = requirePackage('enclose-ts');
  const { openProject } = require(path.join(installed, 'dist/src/project'));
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

  async function judgeTogether(programs, support) {
    const trials = [];
    for (const program of programs) trials.push(await runOnSender(program, support));
    worker.postMessage(trials.map(({ job }) => job));
    const [shipped] = await once(worker, 'message');
    return trials.map((trial, index) => judge({ ...trial, shipped: shipped[index] }));
  }

  async function judgeApart(programs, support) {
    const verdicts = [];
    for (const program of programs) {
      const build = compile(program.folder, program.sources);
      for (const side of ['plain', 'marked']) Object.assign(build[side], support[side]);
      verdicts.push(await tryProgram(program, build, path.join(project.dir, 'package.json')));
    }
    return verdicts;
  }

  /** Returns each program with its verdict. Those that install packages change their realm, and so run apart. */
  async function test(batch) {
    const programs = batch.map((program, index) => ({ ...program, folder: `p${index}` }));
    for (const { folder, sources, installed = {} } of programs) {
      for (const [file, text] of Object.entries(sources)) project.write(`${folder}/${file}`, text);
      project.write(installed);
    }
    openProject({ cwd: project.dir }).invalidate();
    const support = compile('support', { '../support/remote.ts': PROJECT['support/remote.ts'] });
    const verdicts = await (programs[0].installed ? judgeApart : judgeTogether)(programs, support);
    for (const { folder, installed = {} } of programs) {
      for (const file of [folder, ...Object.keys(installed)]) project.write(file, null);
    }
    return programs.map((program, index) => ({ ...program, ...verdicts[index] }));
  }

  async function close() {
    await worker.terminate();
    process.chdir(__dirname);
    project.remove();
  }

  return { test, close };
}

module.exports = { openLaboratory };
