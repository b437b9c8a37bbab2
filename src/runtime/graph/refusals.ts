// Every reason for which the sender refuses a value, with its fix.
import { EncloseError, type EncloseErrorCode } from '../error';
import type { HandleKind } from '../known-types';
import { chainOf, pathOf, type Trail } from './trail';

const ON_THE_WORKER = 'create it on the worker with perWorker(() => …), and call .get() in the closure.';
const PLAIN_VALUES = 'copy the plain values that the closure needs into constants, and use those.';
const CODEC = 'declare codec(TheClass, encode, decode)';

const HANDLE_FIXES: Record<HandleKind, string> = {
  connection: ON_THE_WORKER,
  timer: 'keep the timer on the sender, or start it inside the closure.',
  promise: 'await it first, and capture the result.',
  weak: `capture the value itself, or ${ON_THE_WORKER}`,
  iterator: 'spread it into an array first, and capture the array.',
  browser: "pass it as one of the engine's own arguments, or look it up inside the closure.",
  memory: 'copy it into an ordinary ArrayBuffer. Shared memory cannot be shared through bytes.',
  native: `create it inside the closure, or ${CODEC}.`,
};

export const FIXES = {
  ...HANDLE_FIXES,
  plainValues: PLAIN_VALUES,
  packageClass: `${CODEC}, or ${ON_THE_WORKER}`,
  uninitialised: 'declare it before the call that ships the closure.',
};

const SET_UP =
  "compile its file with enclose-ts: add 'enclose-ts/babel' to Babel's plugins, or use enclose-ts/transformer (ts-patch), " +
  'enclose-ts/unplugin (Vite, Rollup, esbuild, webpack) or `node --import enclose-ts/register`. If that is done, the ' +
  'compiler did not see the function reach an operator: wrap it in enclose(), or give the parameter that carries it the ' +
  'type Shippable<F>.';

const LOST =
  'wrap it in enclose() where it is defined, or give the parameter that carries it the type Shippable<F>. Its file must ' +
  'be compiled with enclose-ts too.';

function refusal(code: EncloseErrorCode, trail: Trail, problem: string, fix: string, cause?: unknown): EncloseError {
  const path = pathOf(trail);
  const chain = chainOf(trail);
  const lines = [`${path ? `\`${path}\`` : 'The value'} ${problem}.`];
  if (chain.length > 1) lines.push(`Reached through: ${chain.join(' → ')}`);
  if (fix) lines.push(`Fix: ${fix}`);
  return new EncloseError(code, lines.join('\n'), cause === undefined ? { path } : { path, cause });
}

/** `problem` continues a sentence that begins with the path. */
export const cannotTravel = (trail: Trail, problem: string, fix: string, cause?: unknown): EncloseError =>
  refusal('unserializable-capture', trail, problem, fix, cause);

export const wrongType = (trail: Trail, type: string, fix: string): EncloseError =>
  cannotTravel(trail, `is ${/^[AEIO]/i.test(type) ? 'an' : 'a'} ${type}, which cannot be sent to a worker`, fix);

export const foreignSymbol = (trail: Trail, symbol: symbol): EncloseError =>
  cannotTravel(
    trail,
    `is a symbol that is not registered, ${symbol.toString()}, and that the build did not see the project make`,
    "if it is a package's, import it in the closure. If it is yours, make it with Symbol.for('name').",
  );

export const isProxy = (trail: Trail): EncloseError => wrongType(trail, 'Proxy', PLAIN_VALUES);

export function notCompiled(trail: Trail, name: string): EncloseError {
  const subject = name ? `the function ${name}` : 'an anonymous function';
  if (chainOf(trail).length === 0) {
    return refusal('not-compiled', trail, `is ${subject}, which was not compiled by enclose-ts`, SET_UP);
  }
  const isBound = name.startsWith('bound ');
  const fix = isBound ? 'write an arrow function in place of bind(), and wrap that in enclose().' : LOST;
  return refusal('not-compiled', trail, `is ${subject}, which was not compiled by enclose-ts: tracing lost it`, fix);
}

export const classNotCompiled = (trail: Trail, name: string): EncloseError =>
  refusal(
    'not-compiled',
    trail,
    `is an instance of ${name}, which was not compiled by enclose-ts: tracing lost the class, or it is not the project's`,
    `if the class is yours, call enclose(${name}) in a compiled file. If it is a package's, ${CODEC}.`,
  );

export const isRefusal = (error: unknown): error is EncloseError =>
  error instanceof EncloseError && (error.code === 'unserializable-capture' || error.code === 'not-compiled');
