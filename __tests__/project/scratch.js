const fs = require('node:fs');
const path = require('node:path');
const { openProject } = require('../../dist/src/project');
const { createProject } = require('../support/project');

const PROJECT_MODULE = require.resolve('../../dist/src/project');
const made = [];
afterAll(() => made.forEach((project) => project.remove()));

/** A project that is removed after the tests, with shorthands for the planner. */
function scratch(files, settings) {
  const project = createProject(files, settings);
  made.push(project);
  const at = (file) => path.join(project.dir, file);
  const open = (options) => openProject({ cwd: project.dir, options });
  return {
    ...project,
    at,
    open,
    planFile: (file, text = project.read(file)) => open().planFile(at(file), text),
    link: (file, target) => {
      fs.mkdirSync(path.dirname(at(file)), { recursive: true });
      fs.symlinkSync(at(target), at(file));
    },
    /** The scripts that the planner takes for the project's. */
    scripts: (options) =>
      open(options)
        .watchedFiles()
        .filter((file) => !file.endsWith('.json'))
        .map((file) => path.relative(project.dir, file).replaceAll(path.sep, '/'))
        .sort(),
    /** Plans a file in a process of its own. */
    planAfresh(file, options = {}) {
      const { stdout, stderr } = project.node(['-e', planScript(file, options)]);
      if (stderr) throw new Error(stderr);
      return JSON.parse(stdout);
    },
  };
}

function planScript(file, options = {}) {
  return `
    const [module, file, options] = ${JSON.stringify([PROJECT_MODULE, file, options])};
    const project = require(module).openProject({ cwd: '.', options });
    const plan = project.planFile(file, require('fs').readFileSync(file, 'utf8'));
    const loadedTypeScript = Object.keys(require.cache).some((path) => path.endsWith('typescript.js'));
    console.log(JSON.stringify({ plan, loadedTypeScript }));`;
}

/** Checks quickly, for want of Node's types. */
const SMALL_TSCONFIG = { compilerOptions: { lib: ['ES2022'], types: [], module: 'node16' }, include: ['src'] };

const SHIPS_HELPER = {
  'tsconfig.json': SMALL_TSCONFIG,
  'src/helper.ts': 'export function double(x: number) { return x * 2; }\n',
  'src/job.ts': `import { pack } from 'enclose-ts';
import { double } from './helper';
export const bytes = pack((x: number) => double(x));
`,
};

module.exports = { scratch, SHIPS_HELPER, SMALL_TSCONFIG };
