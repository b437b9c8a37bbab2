// The fixes that a refused recipe offers, pasted into the program.
const { buildRecipes, expectRefusal } = require('./support');

const DICE = `
  import { perWorker } from 'enclose-ts';
  import seedrandom from 'seedrandom';
  const next = seedrandom();
  export const main = () => remote(() => typeof next());`;

const FIELD = `
  import { perWorker } from 'enclose-ts';
  import { stopwatch } from 'gadgets';
  class Job {
    #started = stopwatch();
    run() { return remote(() => typeof this.#started()); }
  }
  export const main = () => new Job().run();`;

const CLIENT = `
  import { client } from 'dialler';
  const api = client('db');
  export const main = () => remote(() => api.dial());`;

const projects = [];
const build = (...args) => projects[projects.push(buildRecipes(...args)) - 1];
afterAll(() => projects.forEach((project) => project.remove()));

test('each fix makes its program run', () => {
  const refused = build({ dice: DICE, field: FIELD, client: CLIENT });
  const messageOf = (name) => expectRefusal(refused, name).error.message;
  function withPerWorker(name, program) {
    const [, declaration, holder, use] = /declare it as `((\S+) = .*?)`, and write `(.*?)`/.exec(messageOf(name));
    return program.replace(new RegExp(`${holder} = [^;]*`), declaration).replace(`${holder}()`, `${use}()`);
  }
  const option = JSON.parse(`{ ${/"packages": .*\}/.exec(messageOf('client'))[0]} }`);

  const fixed = build(
    { dice: withPerWorker('dice', DICE), field: withPerWorker('field', FIELD), client: CLIENT },
    { files: { 'enclose.config.json': option } },
  );
  expect(['dice', 'field', 'client'].map((name) => fixed.shipped(name).value)).toEqual([
    'number',
    'number',
    'function',
  ]);
});
