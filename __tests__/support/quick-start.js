// Preloaded into the processes that tests start. Most live for a second or two, much of which V8 would spend on
// compiling the same compilers again. Our own code, and the programs under test, are left to Node's loader.
const fs = require('node:fs');
const Module = require('node:module');
const path = require('node:path');

const REPOSITORY = path.join(__dirname, '../..');
const CACHE = path.join(REPOSITORY, 'node_modules/.cache/tests-bytecode');
const TOOL = /[\\/]node_modules[\\/](?:typescript|@babel|webpack|terser|eslint)[\\/].*\.c?js$/;
/** A script from a cache cannot call `import()`. TypeScript has it only in messages. */
const mayImport = (code, file) => !file.endsWith('typescript.js') && /(?<![\w.'"`])import\(/.test(code);

const unsaved = new Map();
let flagsTag;

/** Optimising most of a compiler costs more than a short run gains, and so does growing the young heap step by step. */
function tuneForShortRuns() {
  const v8 = require('node:v8');
  v8.setFlagsFromString('--interrupt-budget=1000000');
  v8.setFlagsFromString('--semi-space-growth-factor=16');
  return v8.cachedDataVersionTag();
}

function cacheFileOf(file) {
  // V8 compares only the length of the source.
  const { ino, ctimeMs } = fs.statSync(file);
  flagsTag ??= tuneForShortRuns();
  return path.join(CACHE, `${flagsTag}-${ino}-${ctimeMs}`);
}

function read(cacheFile) {
  try {
    return fs.readFileSync(cacheFile);
  } catch {
    return undefined;
  }
}

/** On exit, when the functions that were called have been compiled too. */
function save() {
  try {
    fs.mkdirSync(CACHE, { recursive: true });
    for (const [cacheFile, script] of unsaved) {
      const draft = `${cacheFile}.${process.pid}.${require('node:worker_threads').threadId}`;
      fs.writeFileSync(draft, script.createCachedData());
      fs.renameSync(draft, cacheFile);
    }
  } catch {
    // The next process compiles for itself.
  }
}

function compile(code, file) {
  const { Script } = require('node:vm');
  const cacheFile = cacheFileOf(file);
  const cachedData = read(cacheFile);
  const script = new Script(Module.wrap(code), { filename: file, cachedData });
  if (!cachedData || script.cachedDataRejected) {
    if (unsaved.size === 0) process.once('exit', save);
    unsaved.set(cacheFile, script);
  }
  return script.runInThisContext();
}

const { _compile } = Module.prototype;

function compileFromCache(code, file, format, ...rest) {
  const isTool = file.startsWith(REPOSITORY) && TOOL.test(file);
  if (!isTool || format === 'module' || code.startsWith('#!') || mayImport(code, file)) {
    return _compile.call(this, code, file, format, ...rest);
  }
  const require = Object.assign((id) => this.require(id), Module.createRequire(file));
  return compile(code, file).call(this.exports, this.exports, require, this, file, this.path);
}

// Later versions have another loader and other flags.
if (process.version.startsWith('v20.')) Module.prototype._compile = compileFromCache;
