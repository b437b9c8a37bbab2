// `import 'enclose-ts/playwright'` in playwright.config.ts adds the Babel plugin to the compiler of @playwright/test.
import { createHash } from 'node:crypto';
import { basename, dirname, sep } from 'node:path';
import { openProject } from '../plan/project';

const project = openProject({ cwd: process.cwd() });
const plugin = require.resolve('../../transforms/babel');

// Playwright caches a file by its text and the plugin's path, but an edit to one file can change the marks in another.
// So the path takes a detour through a folder named after the plan, which `require` drops without looking for it.
const detour = createHash('sha256').update(project.fingerprint()).digest('hex').slice(0, 16);

process.env.PW_TEST_SOURCE_TRANSFORM = [dirname(plugin), detour, '..', basename(plugin)].join(sep);
process.env.PW_TEST_SOURCE_TRANSFORM_SCOPE = project.root;
project.updateManifest();
