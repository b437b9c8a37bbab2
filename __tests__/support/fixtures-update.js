// Rewrites the compiled outputs and the manifest in every fixture's folder: `npm run fixtures`.
const fs = require('node:fs');
const path = require('node:path');
const { FIXTURES_DIR, generatedFiles, listFixtures, projectFiles } = require('./fixtures');
const { buildFixtures } = require('./fixtures-run');
const { createProject } = require('./project');

const fixtures = listFixtures();
const project = createProject(projectFiles(fixtures));
try {
  const { outputs, errors } = buildFixtures(project.dir);
  if (Object.keys(errors).length > 0) {
    console.error(`${Object.values(errors).join('\n\n')}\n\nThe fixtures do not build, so nothing was written.`);
    process.exitCode = 1;
  } else {
    const manifest = project.manifest();
    for (const fixture of fixtures) {
      const pathOf = (file) => path.join(FIXTURES_DIR, fixture.name, file);
      for (const file of Object.keys(fixture.generated)) fs.rmSync(pathOf(file));
      for (const [file, text] of Object.entries(generatedFiles(fixture, { outputs, manifest }))) {
        fs.writeFileSync(pathOf(file), text);
      }
    }
  }
} finally {
  project.remove();
}
