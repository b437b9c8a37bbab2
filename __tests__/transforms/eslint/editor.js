// The process behind `startEditor`. With each answer it says which analyses the request cost.
const { createRequire } = require('node:module');
const path = require('node:path');

const { ESLint } = require(process.argv[2]);
const fromProject = createRequire(path.resolve('package.json'));
const analysis = fromProject(path.join(fromProject.resolve('enclose-ts/eslint'), '../../src/analysis'));

const analyses = [];
const { createAnalyser } = analysis;
analysis.createAnalyser = () => {
  const analyse = createAnalyser();
  return (input) => (analyses.push(input.focus ? path.basename(input.focus.files[0]) : 'all'), analyse(input));
};

process.on('message', async ({ file, text, config }) => {
  try {
    const eslint = new ESLint({ overrideConfig: config });
    const results = await (text === undefined ? eslint.lintFiles(file) : eslint.lintText(text, { filePath: file }));
    process.send({ results, rules: eslint.getRulesMetaForResults(results), analyses: analyses.splice(0) });
  } catch (error) {
    process.send({ error: error.stack });
  }
});
