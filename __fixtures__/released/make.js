// How the corpus was written, kept as a record: `node make.js RELEASE TOOLCHAINS`. See the README.
const { execFileSync, spawn } = require('node:child_process');
const { createHash } = require('node:crypto');
const { once } = require('node:events');
const fs = require('node:fs');
const { createRequire } = require('node:module');
const path = require('node:path');

const [release, toolchains] = process.argv.slice(2).map((folder) => path.resolve(folder));
const here = (...parts) => path.join(__dirname, ...parts);
if (fs.existsSync(here('SHA256SUMS'))) throw new Error('The corpus exists, and is never written again.');

const fromRelease = createRequire(path.join(release, 'package.json'));
const { createProject } = fromRelease('./__tests__/support/project');
const { cleanUp, startRedis, startWorker, until, SECRET } = fromRelease('./__tests__/engines/bullmq-support');
const project = createProject();
const inProject = (...parts) => path.join(project.dir, ...parts);
const node = (...args) => execFileSync(process.execPath, args, { cwd: project.dir, encoding: 'utf8' });
const script = (text) => node('--input-type=module', '-e', text);
const save = (file, value) => fs.writeFileSync(here(file), `${JSON.stringify(value, null, 2)}\n`);

fs.cpSync(here('project'), project.dir, { recursive: true });
fs.cpSync(here('project/vendor'), inProject('node_modules'), { recursive: true });
for (const name of ['esbuild', 'rollup', 'rollup-plugin-esbuild', 'ts-loader', 'ts-patch', 'vite', 'webpack']) {
  fs.symlinkSync(path.join(toolchains, 'node_modules', name), inProject('../node_modules', name));
}

const babel = (plugins, targets) => () =>
  project.build({
    plugins: [...plugins, [fromRelease.resolve('@babel/plugin-proposal-decorators'), { version: 'legacy' }]],
    presets: [[fromRelease.resolve('@babel/preset-env'), { targets }], fromRelease.resolve('@babel/preset-typescript')],
  });
const PLUGIN = [fromRelease('./dist/transforms/babel')];
const bundler = (name, text) => () => script(`import { ${name} as enclose } from 'enclose-ts/unplugin'; ${text}`);
const IS_PACKAGE = `(id) => /^(node:|enclose-ts|shout)/.test(id)`;

const HOSTS = {
  babel: babel(PLUGIN, { node: '20' }),
  'babel-es5': babel(PLUGIN, { ie: '11' }),
  transformer() {
    const compilerOptions = { plugins: [{ transform: 'enclose-ts/transformer' }] };
    project.write('tsconfig.patched.json', { extends: './tsconfig.json', compilerOptions });
    node('../node_modules/ts-patch/bin/tspc.js', '-p', 'tsconfig.patched.json');
  },
  vite: bundler('vite', `import { build } from 'vite';
    await build({ plugins: [enclose()], build: { ssr: 'src/main.ts', outDir: 'out',
      rollupOptions: { external: ${IS_PACKAGE}, output: { entryFileNames: 'main.mjs' } } } });`),
  rollup: bundler('rollup', `import { rollup } from 'rollup'; import esbuild from 'rollup-plugin-esbuild';
    const bundle = await rollup({ input: 'src/main.ts', external: ${IS_PACKAGE}, plugins: [enclose(), esbuild({ target: 'es2022' })] });
    await bundle.write({ file: 'out/main.js', format: 'cjs' });`),
  esbuild: bundler('esbuild', `import { build } from 'esbuild';
    await build({ entryPoints: ['src/main.ts'], outdir: 'out', bundle: true, packages: 'external', platform: 'node',
      target: 'node20', minify: true, keepNames: true, plugins: [enclose()] });`),
  webpack: bundler('webpack', `import webpack from 'webpack';
    webpack({ mode: 'none', target: 'node20', entry: './src/main.ts', output: { path: process.cwd() + '/out' },
      externals: ({ request }, done) => ((${IS_PACKAGE})(request) ? done(null, 'commonjs ' + request) : done()),
      resolve: { extensions: ['.ts'] }, plugins: [enclose()],
      module: { rules: [{ test: /[.]ts$/, loader: 'ts-loader', options: { transpileOnly: true,
        compilerOptions: { module: 'preserve', moduleResolution: 'bundler' } } }] },
    }, (error, stats) => { if (error || stats.hasErrors()) throw error ?? new Error(stats.toString()); });`),
  // It writes no files but its cache, whose entries end with a source map that names their source.
  register() {
    node('--import', 'enclose-ts/register', 'src/main.ts');
    const cache = 'node_modules/.cache/enclose-ts-register';
    for (const entry of fs.readdirSync(inProject(cache))) {
      const [, code, map] = /\n([^]*\n)\/\/# sourceMappingURL=.*base64,(.*)/.exec(project.read(`${cache}/${entry}`)) ?? [];
      if (code) project.write(`out/${path.basename(JSON.parse(atob(map)).sources[0], '.ts')}.js`, code);
    }
  },
};

function compile() {
  project.write('vendor', null);
  for (const [name, build] of Object.entries(HOSTS)) {
    build();
    fs.cpSync(inProject(name.startsWith('babel') ? 'out/src' : 'out'), here('compiled', name), { recursive: true });
    project.write('out', null);
  }
  node('../node_modules/enclose-ts/dist/src/cli/main.js', 'check');
  fs.copyFileSync(inProject('enclose.manifest.json'), here('project/enclose.manifest.json'));
}

/** With no plugin, and stand-ins that call each closure in place. */
function callLocally() {
  babel([], { node: '20' })();
  project.write({
    'out/node_modules/enclose-ts/index.js': `exports.enclose = (fn) => fn; exports.codec = () => {};
      exports.perWorker = (create) => { let made; return { get: () => (made ??= create()) }; };`,
    'out/node_modules/enclose-ts/threads.js': `exports.createPool = () =>
      ({ run: (fn) => fn(), map: (items, fn) => items.map(fn), close() {} });`,
    'out/src/engine.js': 'exports.evaluate = (fn) => fn();',
  });
  save('results.json', JSON.parse(node('out/src/main.js')));
  project.write('out', null);
}

async function recordCall(kind) {
  const redis = await startRedis();
  const client = redis.client();
  const options = JSON.stringify({ redis: redis.url, secret: SECRET, connectTimeout: 100_000 });
  const sender = spawn(process.execPath, ['out/jobs.js', kind, options], { cwd: project.dir });
  await until(() => client.llen('bull:enclose:wait'));
  // Stopped, so that the answer stays in Redis.
  sender.kill('SIGSTOP');
  const id = await client.lindex('bull:enclose:wait', 0);
  const { name, data } = await client.hgetall(`bull:enclose:${id}`);
  const [capturesKey] = await client.keys('*:enclose:call:*');
  const captures = await client.hgetall(capturesKey);
  await startWorker(redis.url);
  await until(async () => (await client.keys('*:outcomes:*')).length);
  const [answerKey] = await client.keys('*:outcomes:*');
  const [[, fields]] = await client.xrange(answerKey, '-', '+');
  sender.kill('SIGCONT');
  const [printed] = await once(sender.stdout, 'data');
  await cleanUp();
  save(`bullmq/${kind}.json`, {
    secret: SECRET,
    queue: 'enclose',
    job: { id, name, data: JSON.parse(data) },
    captures: { key: capturesKey, fields: captures },
    answer: { key: answerKey, fields },
    outcome: JSON.parse(printed),
  });
  return Buffer.from(fields[fields.indexOf('payload') + 1], 'base64');
}

function listNames() {
  const ts = fromRelease('typescript');
  const { exports, bin } = fromRelease('./package.json');
  const declarations = (file) => path.join(release, file.replace(/\.js$/, '.d.ts'));
  const program = ts.createProgram(Object.values(exports).filter((it) => it.endsWith('.js')).map(declarations), {});
  const checker = program.getTypeChecker();
  const moduleOf = (file) => checker.getSymbolAtLocation(program.getSourceFile(declarations(file)));
  const isType = (symbol) =>
    !((symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol).flags & ts.SymbolFlags.Value);
  const typeOf = (file, name) =>
    checker.getDeclaredTypeOfSymbol(checker.getExportsOfModule(moduleOf(`dist/src/${file}.js`)).find((it) => it.name === name));
  const keys = (file, name) => typeOf(file, name).getProperties().map((it) => it.name).sort();

  const entries = {};
  for (const [key, file] of Object.entries(exports)) {
    const entry = path.posix.join('enclose-ts', key);
    const list = `const it = require('${entry}');
      console.log(JSON.stringify({ is: typeof it, exports: Object.fromEntries(Object.keys(it).sort().map((key) => [key, typeof it[key]])) }))`;
    entries[entry] = file.endsWith('.json') ? { is: 'json' } : JSON.parse(node('-e', list));
    const symbol = file.endsWith('.js') && moduleOf(file);
    if (symbol) entries[entry].types = checker.getExportsOfModule(symbol).filter(isType).map((it) => it.name).sort();
  }
  const flags = (...command) =>
    [...node(path.join(release, bin['enclose-ts']), ...command, '--help').matchAll(/^ {2}(?:(-\w), )?(--[\w-]+)/gm)]
      .flatMap((match) => match.slice(1).filter(Boolean));
  save('names.json', {
    entries,
    options: {
      plugin: keys('plan/types', 'Options'),
      operator: keys('plan/types', 'OperatorDescription'),
      pack: keys('runtime/options', 'PackOptions'),
      unpack: keys('runtime/options', 'UnpackOptions'),
      map: keys('engines/pool', 'MapOptions'),
      threads: keys('engines/threads/options', 'PoolOptions'),
      bullmq: keys('engines/bullmq/options', 'PoolOptions'),
      startWorker: keys('engines/bullmq/options', 'WorkerOptions'),
    },
    flags: { '': flags(), ...Object.fromEntries(['check', 'explain', 'report', 'worker'].map((it) => [it, flags(it)])) },
    variables: ['ENCLOSE_REDIS', 'ENCLOSE_SECRET'],
    codes: {
      diagnostics: Object.fromEntries(
        Object.entries(fromRelease('./dist/src/diagnostics/catalogue').CATALOGUE).map(([code, it]) => [code, it.severity]),
      ),
      EncloseError: Object.keys(fromRelease('./dist/src/diagnostics/runtime-errors').RUNTIME_ERRORS).sort(),
      PoolError: poolErrorCodes(),
    },
    nodeKinds: fromRelease('./dist/src/runtime/graph/nodes').NODE_KINDS,
  });

  function poolErrorCodes() {
    const text = fs.readFileSync(declarations('dist/src/engines/work/engine.js'), 'utf8');
    return /type PoolErrorCode = (.*);/.exec(text)[1].match(/[\w-]+/g).sort();
  }
}

async function main() {
  for (const folder of ['payloads', 'bullmq']) fs.mkdirSync(here(folder), { recursive: true });
  compile();
  callLocally();
  fs.cpSync(here('compiled/babel'), inProject('out'), { recursive: true });
  node('out/payloads.js', here('payloads'));
  fs.writeFileSync(here('payloads/reply.bin'), await recordCall('run'));
  await recordCall('map');
  listNames();
  const files = fs.readdirSync(__dirname, { recursive: true }).sort();
  const sums = files
    .filter((file) => file !== 'README.md' && fs.statSync(here(file)).isFile())
    .map((file) => `${createHash('sha256').update(fs.readFileSync(here(file))).digest('hex')}  ${file}\n`);
  fs.writeFileSync(here('SHA256SUMS'), sums.join(''));
}

main().finally(() => cleanUp().then(project.remove));
