// Every reason for which the sender refuses a value, with its fix.
import { EncloseError, type EncloseErrorCode } from '../common/error';
import { isOneOfAKind, type HandleKind } from '../common/known-types';
import { makerOf } from '../find/function-origin';
import { nameOf } from '../find/references/table';
import { isBuiltin } from '../platform';
import { chainOf, pathOf, startsPath, type Trail } from './trail';

const PLAIN_VALUES = 'copy the plain values that the closure needs into constants, and use those.';

/** Names the user's own variable or field, where the path shows one. */
export function perWorkerFix(trail: Trail): string {
  const [, holder] = /^((?:this\.)?[#\p{ID_Continue}$]+)/u.exec(pathOf(trail)) ?? [];
  let link: Trail | undefined = trail;
  while (link && !startsPath(link.step)) link = link.from;
  if (!link || !holder || holder === 'this') {
    return 'send the data that it is made from, and create it inside the closure or in a perWorker.';
  }
  return `give each worker its own: make and prepare \`${holder}\` in a perWorker, and write ${holder}.get() where it is used.`;
}

const STAYS =
  "keep it on the sender, since a worker's own would be another one. " +
  'Read what the closure needs from it before the call, and act on the result afterwards.';

export const FIXES = {
  connection: 'open it inside the closure, or in a perWorker.',
  timer: 'keep the timer on the sender, or start it inside the closure.',
  promise: 'await it first, and capture the result.',
  weak: 'capture the value itself, or keep it in a perWorker.',
  iterator: 'spread it into an array first, and capture the array.',
  browser:
    "for a page function, pass it as one of the engine's own arguments, or look it up inside the closure. " +
    'A worker has no DOM: send it the text or the numbers that it needs.',
  memory: 'copy it into an ordinary ArrayBuffer. Only a pool of threads in this process can share memory.',
  native: 'read its content into bytes on the sender, and capture those.',
  context: 'read getStore() into a constant on the sender, and capture that.',
  stateful: 'create it inside the closure, or finish with it on the sender and capture the result.',
  plainValues: PLAIN_VALUES,
  uninitialised: 'declare it before the call that ships the closure.',
} satisfies Record<HandleKind | 'plainValues' | 'uninitialised', string>;

export const fixForHandle = (trail: Trail, kind: HandleKind, name = ''): string =>
  kind !== 'connection' ? FIXES[kind] : isOneOfAKind(name) ? STAYS : perWorkerFix(trail);

const SET_UP =
  "compile its file with enclose-ts: add 'enclose-ts/babel' to Babel's plugins, or use enclose-ts/transformer (ts-patch), " +
  'enclose-ts/unplugin (Vite, Rollup, esbuild, webpack) or `node --import enclose-ts/register`. If that is done, the ' +
  'compiler did not see the function reach an operator: wrap it in enclose(), or give the parameter that carries it the ' +
  'type Shippable<F>.';

const LOST =
  'if you wrote it, wrap it in enclose() where it is defined, or give the parameter that carries it the type ' +
  'Shippable<F>. Its file must be compiled with enclose-ts too. If a package made it,';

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

const articleOf = (type: string): string => (/^[AEIO]/i.test(type) ? 'an' : 'a');

export const wrongType = (trail: Trail, type: string, fix: string): EncloseError =>
  cannotTravel(trail, `is ${articleOf(type)} ${type}, which cannot be sent to a worker`, fix);

/** Where an instance of a package's class was found to keep state that cannot be copied. */
export const keptStates = new WeakMap<object, string>();

export function keepsState(
  trail: Trail,
  name: string,
  module: string | undefined,
  state: string | undefined,
): EncloseError {
  const from = module?.replace(/^.*node_modules\//, '').replace(/^((?:@[^/]+\/)?[^/]+)\/.*/, '$1');
  const type = `${name || 'object'}${from ? ` (from ${from})` : ''}`;
  const reason = `it keeps state in ${state ?? (from && !isBuiltin(from) ? 'a class that the package does not export' : 'the platform')}`;
  // A codec needs a class that the user can name, and can carry neither listeners nor a file.
  const mayHaveCodec =
    name && (state ? !/^the (?:open file|\w+ that it extends)/.test(state) : !from || isBuiltin(from));
  const codec = mayHaveCodec ? ` A codec for ${name} works only if you can read back all of its state.` : '';
  const stays = (!from || isBuiltin(from)) && isOneOfAKind(name);
  return cannotTravel(
    trail,
    `is ${articleOf(type)} ${type}, which cannot be sent to a worker: ${reason}`,
    stays ? STAYS : perWorkerFix(trail) + codec,
  );
}

export const foreignSymbol = (trail: Trail, symbol: symbol): EncloseError =>
  cannotTravel(
    trail,
    `is a symbol that is not registered, ${symbol.toString()}, and that the build did not see the project make`,
    "if it is a package's, import it in the closure. If it is yours, make it with Symbol.for('name').",
  );

export const isProxy = (trail: Trail): EncloseError => wrongType(trail, 'Proxy', PLAIN_VALUES);

/** The plugin never sees a package's code, nor code that is made at run time, so `enclose` could not help. */
function madeElsewhere(trail: Trail, subject: string, maker: string): EncloseError {
  const origin = maker
    ? `which ${maker} made`
    : 'which was made from text at run time, as a compiled schema or template is';
  const fix =
    chainOf(trail).length > 0
      ? perWorkerFix(trail)
      : 'make it in a perWorker, and ship a closure that calls its get().';
  return refusal(
    'not-compiled',
    trail,
    `is ${subject}, ${origin}. It has no recipe, and its variables cannot be copied`,
    fix,
  );
}

export function notCompiled(trail: Trail, fn: object): EncloseError {
  const name = nameOf(fn);
  const subject = name ? `the function ${name}` : 'an anonymous function';
  const maker = makerOf(fn);
  if (maker !== undefined) return madeElsewhere(trail, subject, maker);
  if (chainOf(trail).length === 0) {
    return refusal('not-compiled', trail, `is ${subject}, which was not compiled by enclose-ts`, SET_UP);
  }
  const isBound = name.startsWith('bound ');
  const fix = isBound
    ? 'write an arrow function in place of bind(), and wrap that in enclose().'
    : `${LOST} ${perWorkerFix(trail)}`;
  return refusal(
    'not-compiled',
    trail,
    `is ${subject}, which was not compiled by enclose-ts: tracing lost it, or a package made it`,
    fix,
  );
}

export const classNotCompiled = (trail: Trail, name: string): EncloseError =>
  refusal(
    'not-compiled',
    trail,
    `is an instance of ${name}, which was not compiled by enclose-ts: tracing lost the class, or it is not the project's`,
    `if the class is yours, call enclose(${name}) in a compiled file. If it is a package's, ${perWorkerFix(trail)}`,
  );

export const isRefusal = (error: unknown): error is EncloseError =>
  error instanceof EncloseError && (error.code === 'unserializable-capture' || error.code === 'not-compiled');

export const uninitialised = (trail: Trail): Error =>
  cannotTravel(trail, 'is not initialised yet, and the closure reads it', FIXES.uninitialised);
