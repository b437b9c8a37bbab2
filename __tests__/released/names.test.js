// Every entry point, export, option, flag and code of the first release. Those that need Redis are in __tests__/engines.
const fs = require('node:fs');
const path = require('node:path');
const { callIn, inCorpus, names, printed, projectWith, readJson } = require('./corpus');

const entries = Object.entries(names.entries);
const sorted = (list) => [...new Set(list)].sort();

describe('entry points', () => {
  let project;
  beforeAll(() => (project = projectWith({})));
  afterAll(() => project.remove());

  test.each(entries)('%s has its exports, through require and import', (entry, { is, exports = {} }) => {
    const load = async (entry, isJson) => {
      const typesIn = (loaded) => Object.fromEntries(Object.keys(loaded).map((key) => [key, typeof loaded[key]]));
      const required = require(entry);
      const imported = isJson ? { default: required } : await import(entry);
      const named = typeof required === 'function' ? imported.default : imported;
      return [required, named].map((loaded) => ({ is: typeof loaded, exports: typesIn(loaded) }));
    };
    const expected = { is: is === 'json' ? 'object' : is, exports };
    expect(callIn(project, load, entry, is === 'json')).toMatchObject([expected, expected]);
  });

  test('they export their types, and the types of options have their keys', () => {
    const optionTypes = {
      pack: "import('enclose-ts').PackOptions",
      unpack: "import('enclose-ts').UnpackOptions",
      map: "import('enclose-ts/threads').MapOptions",
      threads: "import('enclose-ts/threads').PoolOptions",
      bullmq: "import('enclose-ts/bullmq').PoolOptions",
      startWorker: "import('enclose-ts/bullmq').WorkerOptions",
      plugin: "Parameters<typeof import('enclose-ts/babel')>[1]",
      operator: "NonNullable<Parameters<typeof import('enclose-ts/babel')>[1]['operators']>[number]",
    };
    const imports = entries.flatMap(([entry, { types = [] }], index) =>
      types.map((type) => `import type { ${type} as ${type}${index} } from '${entry}';`),
    );
    const keys = Object.entries(names.options).map(
      ([name, list]) => `const ${name}: (keyof ${optionTypes[name]})[] = ${JSON.stringify(list)};`,
    );
    project.write('types.ts', [...imports, ...keys].join('\n'));
    const { stdout, status } = project.node([require.resolve('typescript/bin/tsc'), '--noEmit']);
    expect({ stdout, status }).toEqual({ stdout: '', status: 0 });
  });
});

describe('diagnostics, options and flags', () => {
  let project;
  beforeAll(() => (project = projectWith({ faults: 'faults' })));
  afterAll(() => project.remove());

  const run = (...args) => project.command(...args);
  const check = (...flags) => JSON.parse(run('check', ...flags).stdout);
  const exists = (file) => fs.existsSync(path.join(project.dir, file));
  const TSCONFIG = { extends: './tsconfig.json', include: ['src/secret-capture.ts'] };

  test('each code is raised with its severity, through each key of an operator', () => {
    const { diagnostics, summary } = check('-C', 'faults', '-f', 'json', '--no-manifest');
    const { operators, rules } = readJson('faults/enclose.config.json');
    const severities = { ...names.codes.diagnostics, ...rules };
    const expected = fs
      .readdirSync(inCorpus('faults/src'))
      .map((file) => ({ file: `src/${file}`, code: file.split('.')[0] }))
      .filter(({ code }) => code in severities);
    expect(sorted(expected.map(({ code }) => code))).toEqual(sorted(Object.keys(severities)));
    expect(sorted(operators.flatMap(Object.keys))).toEqual(names.options.operator);
    for (const { file, code } of expected) {
      expect(diagnostics).toContainEqual(expect.objectContaining({ file, code, severity: severities[code] }));
    }
    expect(summary.ignored).toBe(1);
    expect(exists('faults/enclose.manifest.json')).toBe(false);
  });

  test('the options of the plugin take effect', () => {
    project.write('faults/one.json', TSCONFIG);
    const pluginOptions = {
      manifest: 'inline.json',
      operators: [{ module: './src/engine.ts', name: 'send', closures: [0] }],
      rules: Object.fromEntries(Object.keys(names.codes.diagnostics).map((code) => [code, 'error'])),
      tsconfig: 'one.json',
    };
    expect(Object.keys(pluginOptions)).toEqual(names.options.plugin);
    const cwd = path.join(project.dir, 'faults');
    expect(() => project.transform('faults/src/secret-capture.ts', { cwd, pluginOptions })).toThrow(/secret-capture/);
    const { closures } = JSON.parse(project.read('faults/inline.json'));
    expect(closures.map(({ file }) => file)).toEqual(['src/secret-capture.ts']);
  });

  test.each(Object.entries(names.flags))('the help of "%s" lists its flags', (command, flags) => {
    for (const help of ['-h', '--help']) {
      const { stdout } = run(...(command ? [command] : []), help);
      expect(stdout.split(/[\s,]+/)).toEqual(expect.arrayContaining(flags));
    }
  });

  test.each([
    ['-V', '-C', '-p', '-f', '-o'],
    ['--version', '--root', '--tsconfig', '--format', '--output'],
  ])('%s, %s, %s, %s, %s and the other flags take effect', (version, root, tsconfig, format, output) => {
    project.write('faults/one.json', TSCONFIG);
    const one = [root, 'faults', tsconfig, 'faults/one.json'];
    expect(run(version).stdout.trim()).toBe(require('enclose-ts/package.json').version);

    const manifest = ['--manifest', `manifest${format}.json`];
    expect(check(...one, ...manifest, format, 'sarif').runs[0].results).toMatchObject([{ ruleId: 'secret-capture' }]);
    expect(printed(run('check', ...one, ...manifest, '--frozen', format, 'json')).differences).toEqual([]);

    const explain = (...flags) => run('explain', 'faults/src/secret-capture.ts:3', ...one, ...flags).stdout;
    expect(explain()).toContain('Code that travels');
    expect(explain('--no-code')).toMatch(/^(?![^]*Code that travels)[^]*password/);

    expect(run('report', ...one, output, `report${output}.html`).status).toBe(0);
    expect(project.read(`report${output}.html`)).toContain('secret-capture.ts');
  });
});

describe('the runtime and the threads pool', () => {
  let project;
  beforeAll(() => (project = projectWith({ payloads: 'payloads' })));
  afterAll(() => project.remove());

  test('each code of EncloseError is thrown for its cause', () => {
    const provoke = async () => {
      const { EncloseError, pack, unpack } = require('enclose-ts');
      const needsPackage = require('node:fs').readFileSync('payloads/imports.bin');
      const causes = {
        'bad-payload': () => unpack(needsPackage.subarray(0, -1)),
        'not-compiled': () => pack(() => 1),
        'payload-too-large': () => pack('x'.repeat(100), { maxBytes: 50 }),
        'unavailable-import': () => unpack(needsPackage, { root: '..' }),
        'unserializable-capture': () => pack({ link: new (require('node:net').Socket)() }),
        'version-mismatch': () => require('enclose-ts/marks').type(class {}, '{"v":1000}'),
      };
      const thrown = [];
      for (const [code, cause] of Object.entries(causes)) {
        const error = await (async () => cause())().catch((error) => error);
        thrown.push([code, error instanceof EncloseError && error.code]);
      }
      return thrown;
    };
    expect(callIn(project, provoke)).toEqual(names.codes.EncloseError.map((code) => [code, code]));
  });

  test("the pool's options take effect, and its errors have their codes", () => {
    const threads = {
      closeTimeout: 10,
      maxBytes: 5000,
      resourceLimits: { maxOldGenerationSizeMb: 123 },
      root: 'elsewhere',
      threads: 1,
    };
    expect(Object.keys(threads)).toEqual(names.options.threads);
    expect(names.options.map).toEqual(['batchSize', 'onProgress', 'signal']);
    project.write({
      'elsewhere/node_modules/only-here/index.js': 'module.exports = "found";',
      'pool.js': `
        const { createPool } = require('enclose-ts/threads');
        const codeOf = (call) => call.then(() => 'no error', (error) => error.name + ' ' + error.code);
        (async () => {
          const pool = createPool(${JSON.stringify(threads)});
          const seen = { progress: [] };
          const onProgress = (...counts) => seen.progress.push(counts);
          const ids = await pool.map([1, 2, 3], () => require('node:worker_threads').threadId, { batchSize: 2, onProgress });
          seen.threads = new Set(ids).size;
          seen.signal = await pool.map([1], (n) => n, { signal: AbortSignal.abort('stop') }).catch((reason) => reason);
          seen.root = await pool.run(() => require('only-here'));
          seen.memory = await pool.run(() => require('node:worker_threads').resourceLimits.maxOldGenerationSizeMb);
          seen.maxBytes = await codeOf(pool.run((text) => text, 'x'.repeat(6000)));
          seen.exit = await codeOf(pool.run(() => process.exit(1)));
          seen.pending = await codeOf(pool.run(() => new Promise(() => {})));
          const slow = codeOf(pool.run(() => new Promise((resolve) => setTimeout(resolve, 20_000))));
          await pool.close();
          seen.closeTimeout = await slow;
          console.log(JSON.stringify(seen));
        })();`,
    });
    project.write('out/pool.js', project.transform('pool.js').code);
    expect(printed(project.node(['out/pool.js']))).toEqual({
      progress: [
        [2, 3],
        [3, 3],
      ],
      threads: 1,
      signal: 'stop',
      root: 'found',
      memory: 123,
      maxBytes: 'EncloseError payload-too-large',
      exit: 'PoolError worker-died',
      pending: 'PoolError never-settles',
      closeTimeout: 'PoolError pool-closed',
    });
  });

  test('the BullMQ pool without its peers throws missing-peer', () => {
    const withoutPeers = () => {
      const Module = require('node:module');
      const resolve = Module._resolveFilename;
      Module._resolveFilename = (request, ...rest) => resolve(request === 'bullmq' ? './absent' : request, ...rest);
      try {
        return require('enclose-ts/bullmq').createPool({ redis: {}, secret: 'made up' });
      } catch (error) {
        return error.code;
      }
    };
    expect(callIn(project, withoutPeers)).toBe('missing-peer');
  });
});
