// Scratch projects in the OS temp folder, in which enclose-ts and this repository's packages resolve.
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { stripVTControlCharacters } = require('node:util');
const { lendCopy } = require('./package-copy');

const REPOSITORY = path.resolve(__dirname, '../..');
const SCRIPT = /\.(?:[cm]?[jt]s|[jt]sx)$/;

const DEFAULT_FILES = {
  'package.json': { name: 'scratch', private: true },
  'tsconfig.json': {
    compilerOptions: {
      target: 'ES2022',
      module: 'node16',
      lib: ['ES2023'],
      types: ['node'],
      strict: true,
      allowJs: true,
      esModuleInterop: true,
      skipLibCheck: true,
      outDir: 'out',
    },
  },
};

/**
 * Makes `<base>/node_modules`, a link to ours, and `<base>/workspace/node_modules/enclose-ts`. The package is a copy:
 * through a link its real path would be outside node_modules, and it would count as the project's own code.
 */
function installPackages(base) {
  fs.symlinkSync(path.join(REPOSITORY, 'node_modules'), path.join(base, 'node_modules'), 'junction');
  return lendCopy(path.join(base, 'workspace/node_modules/enclose-ts'));
}

/**
 * `files` maps paths to text, bytes or JSON values. package.json and tsconfig.json have defaults, which `null` leaves out.
 * `name` is the name of the project's folder.
 */
function createProject(files = {}, { name = 'project' } = {}) {
  const base = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'enclose-')));
  const dir = path.join(base, 'workspace', name);
  const releasePackage = installPackages(base);
  fs.mkdirSync(dir, { recursive: true });

  /** `write(file, content)` or `write({ [file]: content })`. `null` deletes. */
  function write(file, content) {
    if (typeof file !== 'string') return Object.entries(file).forEach((entry) => write(...entry));
    const target = path.join(dir, file);
    if (content === null) return fs.rmSync(target, { recursive: true, force: true });
    fs.mkdirSync(path.dirname(target), { recursive: true });
    const isRaw = typeof content === 'string' || ArrayBuffer.isView(content);
    fs.writeFileSync(target, isRaw ? content : JSON.stringify(content, null, 2));
  }

  const read = (file) => fs.readFileSync(path.join(dir, file), 'utf8');

  /** Babel's result for one file. By default with our plugin, preset-env for this Node, and preset-typescript. */
  function transform(file, babelOptions = {}) {
    const { pluginOptions = {}, ...overrides } = babelOptions;
    const modules = /\.m[jt]s$/.test(file) ? false : 'commonjs';
    return require('@babel/core').transformFileSync(path.join(dir, file), {
      cwd: dir,
      configFile: false,
      babelrc: false,
      plugins: overrides.plugins ?? [[require('enclose-ts/babel'), pluginOptions]],
      presets: [
        [require.resolve('@babel/preset-env'), { targets: { node: 'current' }, modules }],
        require.resolve('@babel/preset-typescript'),
      ],
      ...overrides,
    });
  }

  /**
   * Compiles every script into `out/`, keeping its path, and returns the code by source file.
   * Throws one error for all the files that failed, with their messages by file in `errors`.
   */
  function build(babelOptions) {
    const output = {};
    const errors = {};
    for (const file of scriptsIn(dir)) {
      try {
        output[file] = transform(file, babelOptions).code;
        write(outputOf(file), output[file]);
      } catch (error) {
        errors[file] = stripVTControlCharacters(error.message);
      }
    }
    if (Object.keys(errors).length === 0) return output;
    throw Object.assign(new Error(Object.values(errors).join('\n\n')), { errors });
  }

  /** Runs Node in the project, and returns `{ status, stdout, stderr }`. */
  function node(args, options) {
    return spawnSync(process.execPath, args, { cwd: dir, encoding: 'utf8', timeout: 100_000, ...options });
  }

  /** Runs a source file's compiled form, or else the file itself. Returns what it printed, and throws if it fails. */
  function run(entry, args = []) {
    const compiled = outputOf(entry);
    const { status, stdout, stderr } = node([fs.existsSync(path.join(dir, compiled)) ? compiled : entry, ...args]);
    if (status !== 0) throw new Error(`${entry} exited with ${status}:\n${stderr}${stdout}`);
    return stdout;
  }

  write({ ...DEFAULT_FILES, ...files });
  return {
    dir,
    write,
    read,
    transform,
    build,
    node,
    run,
    manifest: () => JSON.parse(read('enclose.manifest.json')),
    remove() {
      releasePackage();
      fs.rmSync(base, { recursive: true, force: true });
    },
  };
}

function outputOf(file) {
  return `out/${file.replace(/\.([cm]?)[jt]sx?$/, '.$1js')}`;
}

function scriptsIn(dir, folder = '') {
  return fs.readdirSync(path.join(dir, folder), { withFileTypes: true }).flatMap((entry) => {
    const file = folder + entry.name;
    if (file === 'out' || entry.name === 'node_modules') return [];
    if (entry.isDirectory()) return scriptsIn(dir, `${file}/`);
    return SCRIPT.test(file) && !/\.d\.[cm]?ts$/.test(file) ? [file] : [];
  });
}

module.exports = { createProject };
