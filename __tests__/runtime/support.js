// Marks as the compiler writes them, for tests that need no build.
const { runInNewContext } = require('node:vm');
const { pack, unpack } = require('enclose-ts');
const marks = require('enclose-ts/marks');
const { toSource } = require('../../dist/src/runtime/packer');

const WHOLE = { whole: true };
const CALL = { call: true };

/** `uses({ a: WHOLE })` is the usage of `x` in `f(x.a)`. */
const uses = (members) => ({ members: Object.entries(members) });

const definition = (fields) =>
  JSON.stringify({ v: 1, at: 'src/job.ts:7:11', label: 'job', form: 'arrow', captures: [], ...fields });

/** A marked function with this code. A capture is used whole unless `usages` says otherwise. */
function closure(code, values = {}, usages = {}, fields = {}) {
  const names = Object.keys(values).filter((name) => name !== 'this');
  const captures = names.map((name) => ({ name, kind: 'value', usage: usages[name] ?? WHOLE }));
  const fn = new Function(...names, `'use strict'; return ${code}`).apply(
    values.this,
    names.map((name) => values[name]),
  );
  const form = /^(async )?function/.test(code) ? 'function' : 'arrow';
  return marks.fn(fn, definition({ code, form, captures, this: usages.this, ...fields }), () => values);
}

const evaluate = (source) => (0, eval)(`(${source})`);

/** The ways for a value to travel. The last one is a worker that sends it on. */
const ROUTES = {
  bytes: (value) => unpack(pack(value)),
  source: async (value) => evaluate(toSource(value)),
  'bytes, twice': async (value) => unpack(pack(await unpack(pack(value)))),
};

/** Evaluates source where there is nothing of Node's, and no code can be made from strings. */
const evaluateInPage = (source, globals = {}) =>
  runInNewContext(
    `(${source})`,
    { atob, btoa, TextDecoder, ...globals },
    { contextCodeGeneration: { strings: false } },
  );

function refusalOf(run) {
  try {
    run();
  } catch (error) {
    return error;
  }
  throw new Error('Nothing was refused.');
}

module.exports = { CALL, ROUTES, WHOLE, closure, definition, evaluate, evaluateInPage, refusalOf, uses };
