// A program that uses the packages in ../packages, and ships several closures with changes between them.
const fs = require('node:fs');
const path = require('node:path');
const fc = require('fast-check');
const { Choices, Scope } = require('../generator/scope');

const PACKAGES = path.join(__dirname, '../packages');
const DEPENDENCIES = { 'gauge-plugin': ['gauge'], report: ['gauge'] };

const numbers = (length) => fc.array(fc.noBias(fc.nat(5039)), { minLength: length, maxLength: length });

/** The choices for the whole program, for its last closure, and for each step before that. */
const recipes = fc
  .tuple(numbers(24), numbers(12), fc.array(numbers(24), { minLength: 1, maxLength: 5, size: 'max' }))
  .map(([header, closure, steps]) => [header, closure, ...steps]);

const packageFiles = (name) =>
  fs
    .readdirSync(path.join(PACKAGES, name))
    .map((file) => [file, fs.readFileSync(path.join(PACKAGES, name, file), 'utf8')]);

class Program {
  #files = new Map();
  #packages = new Set();
  #names = 0;
  /** The statements of `main`. */
  main = [];
  /** What the laboratory may let pass, and how it ships. */
  traits = { way: 'pack' };

  constructor(choices) {
    this.isTyped = choices.below(3) < 2;
  }

  #file(name) {
    if (!this.#files.has(name)) this.#files.set(name, { imports: new Set(), body: [] });
    return this.#files.get(name);
  }

  addImport = (file, line) => void this.#file(file).imports.add(line);
  addText = (file, text) => void this.#file(file).body.push(text);
  fresh = (word) => `${word}${++this.#names}n§`;

  install(name) {
    for (const it of [name, ...(DEPENDENCIES[name] ?? [])]) this.#packages.add(it);
    return `${name}§`;
  }

  /** How the scope's file says an export of a package, in any of the styles of import. */
  exportOf(s, name, member) {
    const [module, word] = [this.install(name), name.replace('-', '')];
    const imported = (line, text) => (this.addImport(s.file, line), text);
    return s.pick(
      () => imported(`import { ${member} } from '${module}';`, member),
      () => imported(`import * as ${word}All from '${module}';`, `${word}All.${member}`),
      () => imported(`import ${word}Default from '${module}';`, `${word}Default.${member}`),
      () => imported(`const ${word}Required = require('${module}');`, `${word}Required.${member}`),
      () => {
        this.addImport('barrel', `export { ${member} } from '${module}';`);
        return imported(`import { ${member} as ${member}Passed } from './barrel';`, `${member}Passed`);
      },
    );
  }

  /** Exports a declaration from another file than `input`, which imports it. */
  share(file, name, declaration) {
    this.addText(file, `export ${declaration}`);
    this.addImport('input', `import { ${name} } from './${file}';`);
  }

  /** Ships a closure that gives the expressions that `usesIn(scope)` writes. */
  ship(s, usesIn) {
    const closure = s.pick(
      () => `(x: number) => [${usesIn(s)}]`,
      () => `async (x: number) => [${usesIn(s)}]`,
      () => {
        const name = this.fresh('helper');
        this.main.push(`function ${name}(x: number) { return [${usesIn(s)}]; }`);
        return `(x: number) => ${name}(x)`;
      },
    );
    this.main.push(`results.push(await remote(${closure}, 3));`);
  }

  finish(suffix) {
    const body = ['const results: unknown[] = [];', ...this.main, 'return results;'];
    this.addImport('input', "import { remote } from '../support/remote';");
    this.addText('input', `export async function main() {\n${body.map((line) => `  ${line}\n`).join('')}}`);
    const named = (entries) => Object.fromEntries(entries.map((pair) => pair.map((it) => it.replaceAll('§', suffix))));
    const sources = [...this.#files].map(([name, { imports, body }]) => [
      `${name}.ts`,
      `${[...imports, ...body].join('\n')}\n`,
    ]);
    const installed = [...this.#packages].flatMap((name) => {
      const dependencies = Object.fromEntries((DEPENDENCIES[name] ?? []).map((it) => [`${it}§`, '*']));
      const files = [...packageFiles(name), ['package.json', JSON.stringify({ name: `${name}§`, dependencies })]];
      return files
        .filter(([file]) => this.isTyped || !file.endsWith('.d.ts'))
        .map(([file, text]) => [`node_modules/${name}§/${file}`, text]);
    });
    return { sources: named(sources), installed: named(installed), ...this.traits };
  }
}

/**
 * `write(header, closure, steps)` fills a program, given a scope for each part of the recipe. The packages and globals
 * of each program of a batch have its own `suffix`, so that one program's closure cannot get another's set-up marked.
 */
function familyOf(write) {
  function generate(recipe, suffix = '') {
    const parts = recipe.map((part) => new Choices(part));
    const program = new Program(parts[0]);
    const [header, closure, ...steps] = parts.map((choices) => new Scope(program, 'input', choices));
    write(header, closure, steps);
    return { ...program.finish(suffix), recipe: parts.map((choices) => choices.used) };
  }
  return { recipes, generate };
}

module.exports = { familyOf };
