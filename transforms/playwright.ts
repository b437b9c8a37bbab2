// `import 'enclose-ts/playwright'` in playwright.config.ts adds the Babel plugin to the compiler of @playwright/test.
import { createHash } from 'node:crypto';
import Module from 'node:module';
import { basename, dirname, sep } from 'node:path';
import { openProject } from '../src/project';

const project = openProject({ cwd: process.cwd() });
const plugin = require.resolve('./babel');

// Playwright caches a file by its text and the plugin's path, but an edit to one file can change the marks in another.
// So the path takes a detour through a folder named after the plan, which `require` drops without looking for it.
const detour = createHash('sha256').update(project.fingerprint()).digest('hex').slice(0, 16);

const variables = {
  PW_TEST_SOURCE_TRANSFORM: [dirname(plugin), detour, '..', basename(plugin)].join(sep),
  PW_TEST_SOURCE_TRANSFORM_SCOPE: project.root,
};
Object.assign(process.env, variables);

// Without `registerHooks`, Playwright compiles ES modules on Node's loader thread, which has its own copy of the variables.
if (!('registerHooks' in Module) || process.env.PLAYWRIGHT_FORCE_ASYNC_LOADER) {
  const hooks = 'export function initialize(variables) { Object.assign(process.env, variables); }';
  Module.register(`data:text/javascript,${encodeURIComponent(hooks)}`, { data: variables });
}

project.updateManifest();
