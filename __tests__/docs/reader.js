// Takes the steps of a page in a folder, as its reader would, and fails where the outcome is not the one on the page.
const assert = require('node:assert/strict');
const { spawn } = require('node:child_process');
const { once } = require('node:events');
const fs = require('node:fs');
const path = require('node:path');

/** What the reader's shell would not have. */
const FOREIGN_VARIABLE = /^(?:NODE_ENV|FORCE_COLOR|ENCLOSE_.*|npm_(?:package|lifecycle)_.*|npm_config_local_prefix)$/;

/** A slow machine shows progress that a quick one does not. */
const withoutProgress = (output) => output.replace(/^Analysed \d+ of \d+ .*\n/gm, '');

function matches(output, shown) {
  const parts = shown.split('…').map((part) => part.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'));
  return new RegExp(`^${parts.join('[^]*')}$`).test(withoutProgress(output).trim());
}

class Reader {
  #running = [];

  /** `install(names, reader)` stands for `npm install`. `env` stands for the page's `export` lines. */
  constructor(dir, { install, env = {} }) {
    this.dir = dir;
    this.install = install;
    this.env = env;
    this.exported = {};
  }

  async take(step) {
    if (step.kind === 'file') return this.#write(step.file, step.text);
    if (step.kind === 'edit') return this.#edit(step);
    if (step.kind === 'set-up') return this.#setUp(step.command);
    const job = this.#start(step.command);
    if (step.flags.includes('background')) await job.printed(step.prints);
    else assert.equal((await job.ended) !== 0, step.flags.includes('fails'), job.output);
    if (!matches(job.output, step.prints)) assert.equal(job.output.trim(), step.prints);
  }

  /** Gives what the command printed. */
  async run(command) {
    const job = this.#start(command);
    assert.equal(await job.ended, 0, job.output);
    return job.output;
  }

  async stop() {
    for (const { child, ended } of this.#running.splice(0)) {
      if (child.exitCode === null && child.signalCode === null) process.kill(-child.pid, 'SIGKILL');
      await ended;
    }
  }

  #write(file, text) {
    fs.mkdirSync(path.dirname(path.join(this.dir, file)), { recursive: true });
    fs.writeFileSync(path.join(this.dir, file), text);
  }

  #edit({ file, hunks }) {
    for (const { before, after } of hunks) {
      const parts = fs.readFileSync(path.join(this.dir, file), 'utf8').split(before);
      assert.equal(parts.length, 2, `${file} must hold this once:\n${before}`);
      this.#write(file, parts.join(after));
    }
  }

  async #setUp(command) {
    const [, name, value] = /^export (\w+)=(.*)/.exec(command) ?? [];
    if (name) {
      // The page's address is the reader's server, which a test must never reach.
      assert.ok(name in this.env || !value.includes('://'), `The test must give its own ${name}`);
      this.exported[name] = this.env[name] ?? (await this.run(`printf %s ${value}`));
    } else if (command.startsWith('npm install ')) {
      const names = command.split(' ').filter((word, index) => index > 1 && !word.startsWith('-'));
      await this.install(names, this);
    } else await this.run(command);
  }

  #start(command) {
    const inherited = Object.entries(process.env).filter(([name]) => !FOREIGN_VARIABLE.test(name));
    const env = { ...Object.fromEntries(inherited), npm_config_update_notifier: 'false', ...this.exported };
    // A group of its own lets `stop` end what npx has started.
    const options = { cwd: this.dir, env, detached: true, stdio: ['ignore', 'pipe', 'inherit'] };
    const child = spawn('sh', ['-c', `exec 2>&1; ${command}`], options);
    const job = { child, output: '', ended: once(child, 'close').then(([code]) => code) };
    child.stdout.setEncoding('utf8').on('data', (text) => (job.output += text));
    job.printed = (shown) =>
      new Promise((resolve) => {
        child.stdout.on('data', () => matches(job.output, shown) && resolve());
        job.ended.then(resolve);
      });
    this.#running.push(job);
    return job;
  }
}

module.exports = { Reader };
