// The tests that need only Node, but start a process for nearly every case or generate their programs.
module.exports = [
  'analysis/application/workspaces',
  'cli/',
  'differential/',
  'docs/readme',
  'engines/threads/',
  'language/',
  'project/faults',
  'released/',
  'transforms/babel/jest',
  'transforms/eslint/',
].map((start) => `<rootDir>/__tests__/${start}`);
