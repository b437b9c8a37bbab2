// In a scratch project: makes each edit from afar and takes it back, with an update and a whole analysis each time.
const fs = require('node:fs');
const path = require('node:path');
const { createAnalyser } = require('../../../dist/src/analysis');
const EDITS = require('./edits-from-afar');

const root = process.cwd();
const BYSTANDER = `import { pack } from 'enclose-ts';\nconst limit = 3;\npack((x: number) => x * limit);`;
const readFile = (file) => (fs.existsSync(file) ? fs.readFileSync(file, 'utf8') : undefined);
const [watcher, cold] = [createAnalyser(), createAnalyser()];
const bystanderOf = ({ closures }) => closures.find(({ file }) => file === 'src/bystander.ts');
const asData = ({ files, closures }) => ({ files, closures });

function compare({ near, far, more }) {
  const inputWith = (text) => {
    const files = {
      'bystander.ts': BYSTANDER,
      'far.ts': `${text}\nexport {};`,
      'near.ts': `${near}\nexport {};`,
      ...more,
    };
    const sources = new Map(Object.entries(files).map(([name, it]) => [path.join(root, 'src', name), it]));
    return { root, sources, declarations: [], readFile, operators: [], rules: {} };
  };
  let previous = watcher(inputWith(far[0]));
  return [far[1], far[0]].map((text) => {
    const updated = watcher({ ...inputWith(text), previous, onlyTextsChanged: true });
    const keptBystander = bystanderOf(updated) === bystanderOf(previous);
    previous = updated;
    return { updated: asData(updated), whole: asData(cold(inputWith(text))), keptBystander };
  });
}

const outcomes = Object.entries(EDITS).map(([name, edit]) => [name, compare(edit)]);
fs.writeFileSync('outcomes.json', JSON.stringify(Object.fromEntries(outcomes)));
