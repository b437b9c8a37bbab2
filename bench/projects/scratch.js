const { createProject } = require('../../__tests__/support/project');

const temporary = new Set();
process.on('exit', () => temporary.forEach((project) => project.remove()));

/** A project in the temp folder, with enclose-ts installed, that is removed when this process ends. */
function createScratch(files) {
  const project = createProject({
    '.gitignore': 'out\n',
    'tsconfig.json': {
      compilerOptions: { target: 'ES2022', module: 'node16', types: ['node'], strict: true, outDir: 'out' },
      include: ['src'],
    },
    ...files,
  });
  temporary.add(project);
  return project;
}

function keep(project) {
  temporary.delete(project);
  return project;
}

module.exports = { createScratch, keep };
