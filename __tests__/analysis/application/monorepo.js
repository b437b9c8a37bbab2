// A monorepo as npm or pnpm lays it out, whose packages are built one by one.
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { createProject } = require('../../support/project');

const TSCONFIG = {
  compilerOptions: {
    target: 'ES2022',
    module: 'node16',
    lib: ['ES2023'],
    types: ['node'],
    strict: true,
    skipLibCheck: true,
    declaration: true,
    noCheck: true,
    rootDir: 'src',
    outDir: 'dist',
  },
  include: ['src'],
};

const BABEL = `
const babel = require('@babel/core');
const fs = require('node:fs');
const path = require('node:path');
const modules = require(path.resolve('package.json')).type === 'module' ? false : 'commonjs';
for (const file of fs.readdirSync('src', { recursive: true }).filter((name) => /\\.[jt]s$/.test(name))) {
  const { code } = babel.transformFileSync(path.join('src', file), {
    configFile: false,
    plugins: process.argv[2] === 'plugin' ? ['enclose-ts/babel'] : [],
    presets: [['@babel/preset-env', { targets: { node: 'current' }, modules }], '@babel/preset-typescript'],
  });
  const target = path.join('dist', file.replace(/ts$/, 'js'));
  fs.mkdirSync(path.dirname(target), { recursive: true });
  fs.writeFileSync(target, code);
}`;

/**
 * `members` maps a folder to its `files`, the names that it `uses`, the packages that are `installed` for it alone, and
 * more of its `package` or `tsconfig`. Its name is `@shop/` and the folder's last part.
 */
function createMonorepo(manager, members, { create = createProject, files = {} } = {}) {
  const patterns = ['packages/*', 'apps/*'];
  const project = create({
    'package.json': { private: true, ...(manager === 'npm' && { workspaces: patterns }) },
    'pnpm-workspace.yaml': manager === 'pnpm' ? `packages: ${JSON.stringify(patterns)}` : null,
    'tsconfig.json': null,
    '.tools/babel.cjs': BABEL,
    ...files,
  });
  const nameOf = (folder) => `@shop/${path.basename(folder)}`;
  const link = (from, name, target) => {
    const file = path.join(project.dir, from, 'node_modules', name);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.symlinkSync(path.join(project.dir, target), file, 'junction');
  };

  for (const [folder, { files, uses = [], installed = {}, tsconfig, package: more }] of Object.entries(members)) {
    const dependencies = Object.fromEntries(
      uses.map((used) => [nameOf(used), manager === 'npm' ? '*' : 'workspace:*']),
    );
    project.write(`${folder}/package.json`, { name: nameOf(folder), main: 'dist/index.js', dependencies, ...more });
    project.write(`${folder}/tsconfig.json`, tsconfig === undefined ? TSCONFIG : tsconfig);
    for (const [file, text] of Object.entries(files)) project.write(`${folder}/${file}`, text);
    if (manager === 'npm') link('.', nameOf(folder), folder);
    else for (const used of uses) link(folder, nameOf(used), used);
    for (const [name, code] of Object.entries(installed)) {
      const store = manager === 'npm' ? folder : `node_modules/.pnpm/${name}@${path.basename(folder)}`;
      project.write(`${store}/node_modules/${name}/package.json`, { name, main: 'index.js' });
      project.write(`${store}/node_modules/${name}/index.js`, code);
      if (manager === 'pnpm') link(folder, name, `${store}/node_modules/${name}`);
    }
  }

  function nodeIn(folder, ...args) {
    const env = { ...process.env, NODE_ENV: 'production' };
    const options = { cwd: path.join(project.dir, folder), env, encoding: 'utf8', timeout: 100_000 };
    const { status, stdout, stderr } = spawnSync(process.execPath, args, options);
    if (status !== 0) throw new Error(`${args.join(' ')} in ${folder} exited with ${status}:\n${stderr}${stdout}`);
    return stdout.trim();
  }

  return {
    ...project,
    nodeIn,
    babel: (folder, plugin = 'plugin') => nodeIn(folder, path.join(project.dir, '.tools/babel.cjs'), plugin),
    tsc: (folder) => nodeIn(folder, require.resolve('typescript/bin/tsc')),
  };
}

/** A program that prints what each closure gives on a thread, where that is not what it gives in place. */
const comparing = (head, closures) => `
import { createPool } from 'enclose-ts/threads';
${head}
const pool = createPool({ threads: 1 });
async function compare(fn: () => unknown) {
  const shipped = await (async () => pool.run(fn))().then(JSON.stringify, (error) => error.code + ': ' + error.message);
  const local = JSON.stringify(await fn());
  console.log(shipped === local ? local : shipped + ' instead of ' + local);
}
(async () => {
  ${closures.map((closure) => `await compare(${closure});`).join('\n  ')}
})();`;

module.exports = { TSCONFIG, comparing, createMonorepo };
