// The ways to call Babel that the fixtures do not take.
const { NODE_22, createHostProject } = require('./support/project');

const JOB = `const { pack, unpack } = require('enclose-ts');
class Job {
  link = new (require('node:net').Socket)();
  by = 4;
  scale(n) { return n * this.by; }
  run() { return unpack(pack((n) => this.scale(n))); }
}
new Job().run().then((fn) => console.log(String(fn(2))));
`;

describe.each([
  ['Babel 7.17', { toolchain: 'oldest' }],
  ['Babel 7', {}],
  ['Babel 8', { toolchain: 'babel-8', node: NODE_22 }],
])('%s', (_, toolchain) => {
  let project;
  afterEach(() => project.remove());

  test('transformSync on a string, and again on its own output', () => {
    const script = `
      import { transformSync } from '@babel/core';
      const compile = (text) => transformSync(text, { plugins: ['enclose-ts/babel'] }).code;
      const once = compile(${JSON.stringify(JOB)});
      console.log(JSON.stringify([once, compile(once)]));`;
    project = createHostProject({ 'tsconfig.json': null, 'compile.mjs': script }, toolchain);
    const [once, twice] = JSON.parse(project.succeed(['compile.mjs']));
    expect(twice).toBe(once);
    project.write('out/job.js', once);
    expect(project.succeed(['out/job.js'])).toBe('8\n');
  });

  test('plain JavaScript with no tsconfig', () => {
    const files = { 'tsconfig.json': null, 'babel.config.json': { plugins: ['enclose-ts/babel'] }, 'src/job.js': JOB };
    project = createHostProject(files, toolchain);
    project.succeed(['@babel/cli/bin/babel.js', 'src', '-d', 'out']);
    expect(project.succeed(['out/job.js'])).toBe('8\n');
    expect(project.manifest().closures.map(({ id }) => id)).toEqual(['src/job.js#Job.run:0']);
  });
});
