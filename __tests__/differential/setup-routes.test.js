// Set-up that reaches a package by a roundabout way, with the generator's own packages.
const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { openProject } = require('../../dist/src/project');
const { createProject } = require('../support/project');
const ROUTES = require('./stateful/routes');

const PRINT = `
  import { Worker } from 'node:worker_threads';
  import { pack, toSource } from 'enclose-ts';
  import { measure } from 'gauge';
  const THREAD = \`
    const { parentPort, workerData: job } = require('node:worker_threads');
    const opened = typeof job === 'string' ? (0, eval)(job) : require('enclose-ts').unpack(job);
    Promise.resolve(opened).then((fn) => parentPort.postMessage(fn(3)));\`;
  const onThread = (workerData: unknown) =>
    new Promise((resolve) => new Worker(THREAD, { eval: true, workerData }).once('message', resolve));
  export async function print() {
    const job = (x: number) => measure(x);
    console.log(JSON.stringify({ local: job(3), packed: await onThread(pack(job)), source: await onThread(toSource(job)) }));
  }`;

const FILES = {
  'print.ts': PRINT,
  'plain.ts': `import { print } from './print'; print();`,
  'plugin.ts': `import 'gauge-plugin/auto'; import { print } from './print'; print();`,
  'configure.ts': `import { configure } from 'gauge'; configure({ precision: 2 });`,
  'late-plugin.ts': `import './configure'; import 'gauge-plugin/auto'; import { print } from './print'; print();`,
  'requiring.ts': `
    const required = require('gauge');
    export function never() {
      const original = required.Meter.prototype.read;
      required.Meter.prototype.read = function (this: any) { return original.call(this) + 2; };
    }`,
  'setter.ts': `
    import { defaults } from 'gauge'; import { print } from './print';
    Object.defineProperty(defaults, 'extra', { get: () => 6, set() {}, enumerable: true, configurable: true });
    defaults.extra = 1;
    print();`,
  'wrapped-twice.ts': `
    import { toSource } from 'enclose-ts'; import { Meter } from 'gauge';
    for (const more of [1, 2]) {
      const original = Meter.prototype.read;
      Meter.prototype.read = function (this: any) { return original.call(this) + more; };
      toSource(() => new Meter(1).read());
    }`,
  'auto-polyfill.ts': `
    import 'shims/auto'; import { toSource } from 'enclose-ts'; import { measure } from 'gauge';
    toSource(() => measure(1));`,
  'node_modules/shims/auto.js': '',
  'node_modules/shims/package.json': { name: 'shims', version: '1.0.0' },
  'node_modules/lodash/index.js': 'exports.extend = exports.merge = (to, from) => Object.assign(to, from);',
  'node_modules/lodash/package.json': { name: 'lodash', version: '4.0.0' },
  'extended.ts': `
    import { defaults } from 'gauge'; import { extend } from 'lodash'; import { print } from './print';
    extend(defaults, { scale: 7 });
    print();`,
  'earlier.ts': `
    import * as all from 'gauge';
    export const unused = () => [all].forEach((it) => { it.configure({ precision: 9 }); });`,
  'member.ts': `
    import './requiring'; import * as all from 'gauge'; import { print } from './print';
    const extend = (target: any) => { target.list.push(5); };
    extend(all.defaults);
    print();`,
  'namespace.ts': `
    import './earlier'; import * as all from 'gauge'; import { print } from './print';
    const prepare = (target: any) => { target.configure({ precision: 4 }); };
    prepare(all);
    print();`,
};

let project;
beforeAll(() => {
  project = createProject(FILES);
  const packages = path.join(__dirname, 'packages');
  for (const file of fs.readdirSync(packages, { recursive: true }).filter((it) => /\.js(?:on)?$/.test(it))) {
    project.write(`node_modules/${file}`, fs.readFileSync(path.join(packages, file), 'utf8').replaceAll('§', ''));
  }
  const manifestOf = (name, more) => ({ name, version: '1.0.0', ...more });
  project.write('node_modules/gauge/package.json', manifestOf('gauge'));
  project.write('node_modules/gauge-plugin/package.json', manifestOf('gauge-plugin', { dependencies: { gauge: '1' } }));
  project.build();
});
afterAll(() => project.remove());

const outcomeOf = (name) => JSON.parse(project.run(`out/${name}.js`));

test.each([
  ['a plugin that is imported as plugin/auto', 'plugin'],
  ["a helper that is given a namespace's member, after another file has required the package", 'member'],
  ['a helper that is given a namespace which another file has imported too', 'namespace'],
  ["lodash's extend", 'extended'],
  ['an assignment to a setter that the project defined', 'setter'],
])('%s', (_, name) => {
  const { local, packed, source } = outcomeOf(name);
  expect(local).not.toEqual(outcomeOf('plain').local);
  expect({ packed, source }).toEqual({ packed: local, source: local });
});

test('source warns that it loads a plugin before set-up that came first', () => {
  expect(project.node(['out/late-plugin.js']).stderr).toMatch(
    /gauge-plugin\/auto.* before the earlier set-up of gauge/s,
  );
  expect(project.node(['out/plugin.js']).stderr).toBe('');
});

test.each([
  ['a method that is wrapped again between two jobs', 'wrapped-twice', /Meter\.prototype\.read.* earlier source/],
  ['a module that is taken for a polyfill', 'auto-polyfill', /shims\/auto.* taken for a polyfill/],
])('source warns of %s', (_, name, warning) => {
  expect(project.node([`out/${name}.js`]).stderr).toMatch(warning);
});

test("the build warns of lodash's merge, which writes at any depth", () => {
  const merging = createProject({
    'main.ts': `
      import { pack } from 'enclose-ts'; import { defaults } from 'gauge'; import { merge } from 'lodash';
      merge(defaults, { nested: { offset: 1 } });
      pack(() => defaults.nested.offset);`,
    'node_modules/gauge/index.js': 'exports.defaults = { nested: { offset: 0 } };',
    'node_modules/lodash/index.js': FILES['node_modules/lodash/index.js'],
  });
  try {
    const { diagnostics } = openProject({ cwd: merging.dir }).plan().files['main.ts'];
    expect(diagnostics.map(({ code, line }) => [code, line])).toEqual([['sender-only-setup', 3]]);
  } finally {
    merging.remove();
  }
});

describe('a route that the generator does not take', () => {
  let verdicts;
  beforeAll(() => {
    verdicts = JSON.parse(execFileSync(process.execPath, [path.join(__dirname, 'run-routes.js')]));
  }, 300_000);

  test.each(Object.keys(ROUTES))('%s', (name) => expect(verdicts[name]).toBe(ROUTES[name].expected));
});
