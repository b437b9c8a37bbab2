// Payloads, compiled files and a manifest of the first release, opened by this build.
const { createHash } = require('node:crypto');
const fs = require('node:fs');
const { callIn, inCorpus, names, printed, projectWith, readJson, results } = require('./corpus');
const { kindsIn } = require('./node-kinds');

const filesIn = (folder) =>
  fs
    .readdirSync(inCorpus(folder), { recursive: true })
    .map((file) => file.replaceAll('\\', '/'))
    .filter((file) => fs.statSync(inCorpus(folder, file)).isFile());

test('the corpus is as it was written', () => {
  const sumOf = (file) =>
    createHash('sha256')
      .update(fs.readFileSync(inCorpus(file)))
      .digest('hex');
  const files = filesIn('.').filter((file) => !['README.md', 'SHA256SUMS'].includes(file));
  const sums = fs.readFileSync(inCorpus('SHA256SUMS'), 'utf8').trim().split('\n');
  expect(files.sort().map((file) => `${sumOf(file)}  ${file}`)).toEqual(sums);
});

describe('payloads', () => {
  let project;
  beforeAll(() => (project = projectWith({ payloads: 'payloads', 'compiled/babel/data.js': 'data.js' })));
  afterAll(() => project.remove());

  test('together they hold all 27 kinds of node', () => {
    const found = filesIn('payloads').flatMap((file) => kindsIn(fs.readFileSync(inCorpus('payloads', file))));
    expect(names.nodeKinds).toHaveLength(27);
    expect(new Set(found.map((kind) => names.nodeKinds[kind]))).toEqual(new Set(names.nodeKinds));
  });

  // These two cases go through a pool and an engine, so only the compiled files have them.
  const cases = Object.keys(results).filter((name) => name !== 'map' && name !== 'source');

  const run = async (file, packAgain) => {
    const { pack, unpack } = require('enclose-ts');
    const fn = await unpack(require('node:fs').readFileSync(file));
    return (packAgain ? await unpack(pack(fn)) : fn)();
  };

  test.each(cases)('%s runs', (name) => {
    expect(callIn(project, run, `payloads/${name}.bin`)).toEqual(results[name]);
  });

  // A codec's `encode` stays on the sender.
  test.each(cases.filter((name) => name !== 'codec'))('%s can be passed on to another worker', (name) => {
    expect(callIn(project, run, `payloads/${name}.bin`, true)).toEqual(results[name]);
  });

  test('one with no code gives its data', () => {
    const open = async () => {
      const data = await require('enclose-ts').unpack(require('node:fs').readFileSync('payloads/no-code.bin'));
      return require('./data.js').describeData(data);
    };
    expect(callIn(project, open)).toEqual(results.data);
  });

  // Only a pool opens replies. The test that goes through one needs Redis, and is in __tests__/engines.
  test("a worker's reply holds an instance of the sender's class", async () => {
    const { unpack } = require('../../dist/src/runtime/internal');
    class Point {}
    const reply = fs.readFileSync(inCorpus('payloads/reply.bin'));
    const { result } = await unpack(reply, { classes: [Point.prototype, Point] });
    expect(result).toStrictEqual(Object.assign(new Point(), { x: 3, y: 4 }));
  });
});

describe('compiled files', () => {
  const hosts = ['babel', 'babel-es5', 'esbuild', 'register', 'rollup', 'transformer', 'vite', 'webpack'];
  let project;
  beforeAll(() => (project = projectWith({ compiled: 'compiled' })));
  afterAll(() => project.remove());

  test('they make every call of enclose-ts/marks', () => {
    const code = filesIn('compiled/babel').map((file) => project.read(`compiled/babel/${file}`));
    const called = [...code.join('\n').matchAll(/_enclose\w*\.(\w+)\(/g)].map(([, name]) => name);
    expect(new Set(called)).toEqual(new Set(Object.keys(names.entries['enclose-ts/marks'].exports)));
  });

  test.each(hosts)('those of %s ship their closures to a thread', (host) => {
    const main = `compiled/${host}/main.${host === 'vite' ? 'mjs' : 'js'}`;
    expect(printed(project.node([main]))).toEqual(results);
  });
});

describe('the manifest and its project', () => {
  let project;
  beforeAll(() => (project = projectWith({ project: '.' })));
  afterAll(() => project.remove());

  test('it passes check --frozen, which still compares', () => {
    const { summary, differences } = printed(project.command('check', '--frozen', '--format', 'json'));
    const manifest = readJson('project/enclose.manifest.json');
    expect({ closures: summary.closures, differences }).toEqual({
      closures: manifest.closures.length,
      differences: [],
    });

    manifest.closures.find(({ captures }) => captures.length > 0).captures.pop();
    project.write('changed.json', manifest);
    expect(project.command('check', '--frozen', '--manifest', 'changed.json').status).toBe(1);
  });

  test("it fits today's schema", () => {
    const schema = require('enclose-ts/manifest.schema.json');
    const Ajv = require(schema.$schema.includes('2020') ? 'ajv/dist/2020' : 'ajv');
    const validate = new Ajv().compile(schema);
    validate(readJson('project/enclose.manifest.json'));
    expect(validate.errors).toBeNull();
  });

  test('the sources give the same results when this build compiles them', () => {
    expect(printed(project.node(['--import', 'enclose-ts/register', 'src/main.ts']))).toEqual(results);
  });
});
