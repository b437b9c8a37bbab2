const { createProject } = require('../support/project');

/** An operator that runs its closure on a real thread. With LOCAL set it calls it in place. */
const REMOTE = `
import type { Shippable } from 'enclose-ts';
import { createPool } from 'enclose-ts/threads';

export async function remote<R>(fn: Shippable<() => R>): Promise<R> {
  if (process.env.LOCAL) return fn();
  const pool = createPool({ threads: 1 });
  try {
    return await pool.run(fn);
  } finally {
    await pool.close();
  }
}
export const print = (value: unknown) => console.log(JSON.stringify(value));
`;

const projects = [];
afterAll(() => projects.forEach((project) => project.remove()));

function scratch(files) {
  const project = createProject({ 'src/remote.ts': REMOTE, ...files });
  projects.push(project);
  return project;
}

/** What `src/main` prints with its closures shipped, having checked that it prints the same without the plugin. */
function shippedOutput(project, babelOptions = {}, main = 'out/src/main.js') {
  const plugins = babelOptions.plugins ?? [];
  project.build({ ...babelOptions, plugins });
  const local = project.node([main], { env: { ...process.env, LOCAL: '1' } });
  project.build({ ...babelOptions, plugins: [require('enclose-ts/babel'), ...plugins] });
  const shipped = project.node([main]);
  expect([local.stderr, shipped.stderr]).toEqual(['', '']);
  expect(shipped.stdout).toBe(local.stdout);
  return JSON.parse(shipped.stdout);
}

module.exports = { scratch, shippedOutput };
