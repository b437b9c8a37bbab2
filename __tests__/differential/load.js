const path = require('node:path');
const { compileFunction } = require('node:vm');

/** Evaluates a program's compiled files as CommonJS modules, and returns the exports of `input`. */
function load(compiled, requirePackage) {
  const modules = new Map();
  function requireModule(specifier) {
    if (!specifier.startsWith('.')) return requirePackage(specifier);
    if (!modules.has(specifier)) {
      modules.set(specifier, {});
      const evaluate = compileFunction(compiled[path.posix.normalize(`${specifier}.ts`)], ['exports', 'require']);
      evaluate(modules.get(specifier), requireModule);
    }
    return modules.get(specifier);
  }
  return requireModule('./input');
}

module.exports = { load };
