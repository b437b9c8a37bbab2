// Draws docs/pictures from real output: `node scripts/draw-pictures.js [speed] [diagnostic] [report]`.
// `speed` reads docs/performance.md, and also rewrites the README's figures. The others need a build, and `report`
// needs `chromium` on the PATH.
const fs = require('node:fs');
const path = require('node:path');
const { drawChart } = require('./pictures/chart');
const { readFigures, withHeadlines } = require('./pictures/figures');
const { checkOutput, photographReport } = require('./pictures/sample');
const { drawTerminal } = require('./pictures/terminal');

const at = (file) => path.join(__dirname, '..', file);
const read = (file) => fs.readFileSync(at(file), 'utf8');

/** Each gives the contents of files by their paths. */
const PICTURES = {
  speed() {
    const figure = readFigures(read('docs/performance.md'));
    return { 'docs/pictures/speed.svg': drawChart(figure), 'README.md': withHeadlines(read('README.md'), figure) };
  },
  diagnostic: () => ({ 'docs/pictures/diagnostic.svg': drawTerminal(checkOutput()) }),
  report: () => ({ 'docs/pictures/report.png': photographReport() }),
};

function main(names) {
  const unknown = names.find((name) => !Object.hasOwn(PICTURES, name));
  if (unknown) throw new Error(`There is no picture "${unknown}". Choose from: ${Object.keys(PICTURES).join(', ')}.`);
  for (const name of names.length > 0 ? names : Object.keys(PICTURES)) {
    for (const [file, content] of Object.entries(PICTURES[name]())) {
      fs.writeFileSync(at(file), content);
      console.log(`Wrote ${file}`);
    }
  }
}

if (require.main === module) main(process.argv.slice(2));

module.exports = { PICTURES };
