const { buildPrograms, expectLocalResult } = require('./programs');

const PROGRAMS = {
  commonjs: `
    import _ from 'lodash';
    import { remote } from '../remote';
    export const main = () => remote((text: string) => _.camelCase(text), 'ship it');`,
  'es-module': {
    'main.mts': `
      import { format } from 'd3-format';
      import { remote } from '../remote.js';
      export const main = () => remote((n: number) => format(',')(n), 1234567);`,
  },
};

describe('a published package that a closure imports', () => {
  let built;
  beforeAll(() => {
    built = buildPrograms(PROGRAMS);
  });
  afterAll(() => built.remove());

  test.each(Object.keys(PROGRAMS))('is loaded by the worker: %s', (name) => void expectLocalResult(built, name));
});
