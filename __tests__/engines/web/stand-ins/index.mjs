// The rest of what the scenarios import from Node. Those that use more than this are not run.
export { appendFileSync, existsSync, mkdtempSync, readFileSync, writeFileSync } from './fs.mjs';

const sleep = (ms, value) => new Promise((done) => globalThis.setTimeout(done, ms, value));
export { sleep as setTimeout };
export const isMainThread = 'document' in globalThis;
export const join = (...parts) => parts.join('/');
export const resolve = join;
export const basename = (path) => path.split('/').pop();
/** It cannot travel either. */
export const Socket = AbortController;

function missing() {
  throw new Error('This scenario needs Node.');
}
export { missing as createInterface, missing as createReadStream, missing as getEventListeners, missing as once };
export { missing as PassThrough, missing as pipeline, missing as Readable, missing as Writable };
