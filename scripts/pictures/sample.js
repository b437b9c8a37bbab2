// Runs the command on a small project with one closure that travels and one that cannot.
const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { pathToFileURL } = require('node:url');
const { createProject } = require('../../__tests__/support/project');

const COMMAND = path.join(__dirname, '../../dist/src/cli/main.js');

const FILES = {
  'src/store.ts': `import { Socket } from 'node:net';

export class Store {
  socket = new Socket();
  prefix = 'row:';
  keyOf(id: number) { return this.prefix + id; }
  put(id: number) { return this.socket.write(String(id)); }
}
`,
  'src/job.ts': `import { createPool } from 'enclose-ts/threads';
import { Store } from './store';

const pool = createPool();

export class Job {
  store = new Store();
  offset = 100;

  save(id: number) { return this.store.put(id + this.offset); }

  saveAll(ids: number[]) {
    return pool.map(ids, (id) => this.save(id));
  }
  keys(ids: number[]) {
    return pool.map(ids, (id) => this.store.keyOf(id + this.offset));
  }
}
`,
};

function inSample(command, expectedStatus, use) {
  const project = createProject(FILES, { name: 'jobs' });
  try {
    const env = { ...process.env, NO_COLOR: '', FORCE_COLOR: '1' };
    const { status, stdout, stderr } = project.node([COMMAND, command], { env });
    if (status !== expectedStatus) throw new Error(`${command} exited with ${status}:\n${stdout}${stderr}`);
    return use(stdout, project.dir);
  } finally {
    project.remove();
  }
}

const checkOutput = () => inSample('check', 1, (printed) => `$ enclose-ts check\n${printed}`);

function photographReport() {
  return inSample('report', 0, (_, dir) => {
    const picture = path.join(dir, 'report.png');
    // The page is our own, and Chromium's sandbox does not start in a container.
    const flags = ['--headless', '--no-sandbox', '--disable-background-networking', '--hide-scrollbars'];
    const page = pathToFileURL(path.join(dir, 'enclose.report.html')).href;
    const files = [`--user-data-dir=${path.join(dir, 'profile')}`, `--screenshot=${picture}`];
    execFileSync('chromium', [...flags, '--window-size=1200,890', ...files, page], { stdio: 'pipe' });
    return fs.readFileSync(picture);
  });
}

module.exports = { checkOutput, photographReport };
