// Capture bugs that the differential test must catch. Each is an edit to a scratch project's copy of the package.
const fs = require('node:fs');
const path = require('node:path');

const BUGS = {
  // The analysis overlooks that an object escapes, so only the members that are named travel.
  'escapes-unseen': { file: 'analysis/captures/uses.js', from: 'uses.whole ??= expression;', to: ';' },
  // Each function gets its own copy of a variable that it shared with others.
  'variables-unshared': { file: 'runtime/narrow/shared-variables.js', from: 'writers.length === 0', to: 'true' },
};

function plant(name, installed) {
  if (!Object.hasOwn(BUGS, name)) {
    throw new Error(`There is no bug ${name}. Choose from: ${Object.keys(BUGS).join(', ')}.`);
  }
  const { file, from, to } = BUGS[name];
  const target = path.join(installed, 'dist/src', file);
  const text = fs.readFileSync(target, 'utf8');
  if (!text.includes(from)) throw new Error(`${file} no longer says \`${from}\`: update ${name} in ${__filename}.`);
  fs.writeFileSync(target, text.replaceAll(from, to));
}

module.exports = { BUGS, plant };
