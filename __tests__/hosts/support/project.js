// Scratch projects with a toolchain installed, as a user's would be.
const { spawn, spawnSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { setTimeout: sleep } = require('node:timers/promises');
const { stripVTControlCharacters } = require('node:util');
const { createProject } = require('../../support/project');

const HOSTS_DIR = path.join(__dirname, '..');
const NODE_26 = path.join(HOSTS_DIR, 'toolchains/node-26/node_modules/node/bin/node');
const NODE_22 = path.join(HOSTS_DIR, 'toolchains/babel-8/node_modules/node/bin/node');

/** Links a toolchain's packages into a folder between the project and the repository's packages. */
function linkToolchain(project, toolchain) {
  const folder = toolchain ? path.join(HOSTS_DIR, 'toolchains', toolchain) : HOSTS_DIR;
  for (const name of Object.keys(require(path.join(folder, 'package.json')).devDependencies)) {
    // Our copy of the package must go on finding its own.
    if (name === 'typescript') continue;
    const link = path.join(project.dir, '../node_modules', name);
    fs.mkdirSync(path.dirname(link), { recursive: true });
    fs.symlinkSync(path.join(folder, 'node_modules', name), link, 'junction');
  }
}

/** Without what jest has set for this process, which tools and the plugin would act on. */
function environment(extra) {
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(NODE_ENV|JEST_WORKER_ID|FORCE_COLOR|CI)$/.test(name),
  );
  return { ...Object.fromEntries(inherited), NO_COLOR: '1', ...extra };
}

/** Adds `exec` and `start` to a scratch project. Their first argument may be `package/file`, from the toolchain. */
function createHostProject(files, { toolchain, node = process.execPath, name } = {}) {
  const project = createProject(files, { name });
  linkToolchain(project, toolchain);
  const locate = (file) =>
    ['../node_modules', '../../node_modules']
      .map((folder) => path.join(project.dir, folder, file))
      .find(fs.existsSync) ?? file;
  const children = [];

  function exec([first, ...args], { env, cwd = '.' } = {}) {
    const options = {
      cwd: path.join(project.dir, cwd),
      env: environment(env),
      encoding: 'utf8',
      timeout: 500_000,
      maxBuffer: 1 << 28,
    };
    const { status, stdout, stderr } = spawnSync(node, [locate(first), ...args], options);
    return { status, stdout, output: stripVTControlCharacters(stdout + stderr) };
  }

  /** Returns what the command printed, and throws if it fails. */
  function succeed(command, options) {
    const { status, stdout, output } = exec(command, options);
    if (status !== 0) throw new Error(`${command.join(' ')} exited with ${status}:\n${output}`);
    return stdout;
  }

  /** Starts a command that keeps running. `output` collects what it prints. */
  function start([first, ...args], { env } = {}) {
    const child = spawn(node, [locate(first), ...args], { cwd: project.dir, env: environment(env) });
    const running = { output: '' };
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (data) => (running.output += stripVTControlCharacters(String(data))));
    }
    children.push({ child, exited: new Promise((resolve) => child.once('exit', resolve)) });
    return running;
  }

  async function remove() {
    for (const { child } of children) child.kill();
    await Promise.all(children.map(({ exited }) => exited));
    if (!process.env.KEEP_PROJECTS) project.remove();
    else process.stderr.write(`Kept ${project.dir}\n`);
  }

  return { ...project, node, exec, succeed, start, remove };
}

/** Waits until `check` stops throwing. */
async function eventually(check, timeLimit = 120_000) {
  const deadline = Date.now() + timeLimit;
  for (;;) {
    try {
      return check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await sleep(400);
    }
  }
}

module.exports = { HOSTS_DIR, NODE_22, NODE_26, createHostProject, eventually };
