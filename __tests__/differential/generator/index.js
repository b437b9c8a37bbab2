// Turns a recipe, which is only numbers, into a program in the form of a fixture.
const fc = require('fast-check');
const { declaration } = require('./declarations');
const { fn, object } = require('./object-uses');
const { block } = require('./objects');
const { Choices, Scope } = require('./scope');
const { site } = require('./sites');
const { value } = require('./values');

const OPTIONAL_MEMBERS = ['inner', 'extra', 'peer', 'hook', 'total', 'report', 'self', 'protocols', 'privates'];
/** In the order in which they are evaluated. `main` is the body of that function in `input`. */
const PLACES = ['first', 'second', 'input', 'main'];

const numbers = (length) => fc.array(fc.noBias(fc.nat(5039)), { minLength: length, maxLength: length });

/** The choices for the whole program, for its closure, and for each declaration. */
const recipes = fc
  .tuple(numbers(12), numbers(250), fc.array(numbers(120), { minLength: 2, maxLength: 6, size: 'max' }))
  .map(([header, closure, declarations]) => [header, closure, ...declarations]);

class Program {
  grammar = { value, object, fn };
  #files = new Map();
  #hasDefault = new Set();

  constructor(choices) {
    this.sockets = ['none', 'none', 'none', 'none', 'unused', 'unused', 'unused', 'used'][choices.below(8)];
    this.members = new Set(OPTIONAL_MEMBERS.filter(() => choices.below(5) > 2));
    this.mayBeRefused = this.sockets === 'used';
  }

  #file(name) {
    if (!this.#files.has(name)) this.#files.set(name, { imports: new Set(), body: [] });
    return this.#files.get(name);
  }

  addImport(file, line) {
    this.#file(file).imports.add(line);
  }

  addText(file, text) {
    this.#file(file).body.push(text);
  }

  importSocket(file) {
    this.addImport(file, "import { Socket } from 'node:net';");
  }

  /** How code in this scope says the thing. One from another file is imported, in any of the styles. */
  nameOf(thing, s) {
    const { name, file } = thing;
    if (!file || file === s.file) return name;
    const imported = (clause, local, from = file) => {
      this.addImport(s.file, `import ${clause} from './${from}';`);
      return local;
    };
    const passedOn = (line) => this.addImport(`${file}-barrel`, `export ${line} from './${file}';`);
    return s.pick(
      () => imported(`{ ${name} }`, name),
      () => imported(`{ ${name} as ${name}Renamed }`, `${name}Renamed`),
      () => imported(`* as ${file}`, `${file}.${name}`),
      () => (passedOn('*'), imported(`{ ${name} as ${name}Passed }`, `${name}Passed`, `${file}-barrel`)),
      () => (passedOn('* as all'), imported(`{ all as ${file}All }`, `${file}All.${name}`, `${file}-barrel`)),
      thing.isDefault && (() => imported(`${name}Default`, `${name}Default`)),
    );
  }

  declare(thing, text, s) {
    const isShared = thing.sort && (thing.isExported || s.file !== 'input');
    if (!isShared) return this.addText(s.file, text);
    this.addText(s.file, s.oneIn(2) ? `${text}\nexport { ${thing.name} };` : `export ${text}`);
    if (this.#hasDefault.has(s.file) || s.file === 'input') return;
    this.#hasDefault.add(s.file);
    this.addText(s.file, `export { ${thing.name} as default };`);
    thing.isDefault = true;
  }

  sources(suffix) {
    const textOf = ({ imports, body }) => `${[...imports, ...body].join('\n').replaceAll('§', suffix)}\n`;
    return Object.fromEntries(
      [...this.#files].map(([name, file]) => [`${name.replace('§', suffix)}.ts`, textOf(file)]),
    );
  }
}

/**
 * Members are traced by name, so each program of a batch has its own `suffix` on them: otherwise one program could
 * make another's functions shippable. `recipe` in the result is without the numbers that were never read.
 */
function generate(recipe, suffix = '') {
  const [header, closure, ...declarations] = recipe.map((part) => new Choices(part));
  const program = new Program(header);
  const placeOf = (choices) => PLACES.at(-1 - choices.below(PLACES.length));
  const placed = declarations.map((choices) => ({ choices, place: placeOf(choices) }));
  const things = [];
  const main = [];
  program.addImport('input', "import { remote } from '../support/remote';");

  for (const place of PLACES) {
    const [file, isTopLevel] = place === 'main' ? ['input', false] : [place, true];
    for (const { choices } of placed.filter((it) => it.place === place)) {
      const s = new Scope(program, file, choices).with({ things: [...things], isTopLevel });
      const name = `v${things.length}n§`;
      const { text, ...details } = declaration(s, name);
      const thing = { ...details, name, file };
      if (thing.sort) things.push(thing);
      if (isTopLevel) program.declare(thing, text, s);
      else main.push(text);
    }
  }
  const s = new Scope(program, 'input', closure).with({ things });
  main.push(site(s), `return [await sent, ${s.value()}];`);
  program.addText('input', block('export async function main() {', main.join('\n').split('\n')));

  return {
    sources: program.sources(suffix),
    recipe: [header, closure, ...declarations].map((choices) => choices.used),
    mayBeRefused: program.mayBeRefused,
    // A helper that is shipped by itself is the closure, and its writes are lost.
    mayLoseWrites: !!(program.shipsHelper && program.writes),
  };
}

module.exports = { generate, recipes };
