// V8 takes longer to compile TypeScript than a small project takes to analyse, so its bytecode is kept between processes.
import { isAscii } from 'node:buffer';
import { lstatSync, mkdirSync, readFileSync } from 'node:fs';
import Module, { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { cachedDataVersionTag } from 'node:v8';
import { Script } from 'node:vm';
import { digest } from '../files/digest';
import { removeAbandonedDrafts, replaceFile } from '../files/replace-file';

const DIGEST_LENGTH = digest('').length;

/** What is kept there gets run, so the folder must be one that no other user can write to. */
function privateFolder(): string | undefined {
  const user = process.getuid?.();
  const folder = join(tmpdir(), `enclose-ts-bytecode-${user ?? 'user'}`);
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    const stats = lstatSync(folder);
    // Windows has no such ids, and a temp folder for each user.
    const isOurs = user === undefined || (stats.uid === user && (stats.mode & 0o077) === 0);
    return stats.isDirectory() && isOurs ? folder : undefined;
  } catch {
    return undefined;
  }
}

/** V8 does not check what it is given, and crashes on damage. */
function readBytecode(path: string): Buffer | undefined {
  try {
    const stored = readFileSync(path);
    const bytecode = stored.subarray(0, -DIGEST_LENGTH);
    return stored.toString('latin1', bytecode.length) === digest(bytecode) ? bytecode : undefined;
  } catch {
    return undefined;
  }
}

function writeBytecode(path: string, script: Script): void {
  try {
    const bytecode = script.createCachedData();
    replaceFile(path, Buffer.concat([bytecode, Buffer.from(digest(bytecode))]));
    removeAbandonedDrafts(path);
  } catch {
    // Only time is at stake.
  }
}

/** Puts TypeScript into `require.cache`. Returns a function that saves its bytecode, if none was there to use. */
function load(filename: string, folder: string): (() => void) | undefined {
  const module = Object.assign(new Module(filename), { filename });
  require.cache[filename] = module;
  // jest keeps its modules elsewhere.
  if (require.cache[filename] !== module) return undefined;
  try {
    const source = readFileSync(filename);
    const path = join(folder, digest([process.version, process.arch, cachedDataVersionTag(), digest(source)].join()));
    const cachedData = readBytecode(path);
    const text = source.toString(isAscii(source) ? 'latin1' : 'utf8');
    const script = new Script(Module.wrap(text), { filename, cachedData });
    const run = script.runInThisContext() as (...commonJs: unknown[]) => void;
    run.call(module.exports, module.exports, createRequire(filename), module, filename, dirname(filename));
    module.loaded = true;
    return cachedData && !script.cachedDataRejected ? undefined : () => writeBytecode(path, script);
  } catch (error) {
    delete require.cache[filename];
    throw error;
  }
}

/** Runs work that requires TypeScript. The bytecode is saved afterwards, when it holds every function that ran. */
export function withTypeScript<T>(work: () => T): T {
  const filename = require.resolve('typescript');
  const isWanted = !require.cache[filename] && !process.env.NODE_DISABLE_COMPILE_CACHE && !process.env.NODE_V8_COVERAGE;
  const folder = isWanted ? privateFolder() : undefined;
  const save = folder === undefined ? undefined : load(filename, folder);
  const result = work();
  save?.();
  return result;
}
