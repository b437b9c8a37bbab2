// Runs the same closures with each tool, and prints the table of docs/comparison.md. `--errors` adds the messages.
const assert = require('node:assert/strict');
const fs = require('node:fs');
const path = require('node:path');
const { isDeepStrictEqual, parseArgs } = require('node:util');
const { createScratch } = require('../projects/scratch');
const { prepare } = require('../support/prepare');

const BENCH = path.join(__dirname, '..');
const SOURCES = path.join(__dirname, 'project');
const FILES = ['cases', 'lost-write'];
const PEERS = { piscina: 'Piscina', workerpool: 'workerpool', comlink: 'Comlink', '@pulumi/pulumi': 'Pulumi' };

const { values: flags } = parseArgs({ options: { errors: { type: 'boolean' } } });

function judge({ local, value, error }, threadId) {
  if (error) return { cell: 'Throws', error };
  if (!isDeepStrictEqual(value, local)) return { cell: `**Wrong**: gives ${value} for ${local}` };
  assert.equal(typeof threadId, 'number');
  return { cell: threadId === 0 ? 'On the main thread' : 'Works' };
}

/** Only our column is compiled by us. The peers get the files as they are written. */
function column(project, tool) {
  const compiler = Object.hasOwn(PEERS, tool) ? [] : ['--import', 'enclose-ts/register'];
  return FILES.flatMap((file) => {
    const { status, stdout, stderr } = project.node([...compiler, 'main.js', tool, file], {
      env: { ...process.env, BENCH },
    });
    const rejection = /error\[([\w-]+)\]/.exec(stderr);
    if (rejection) return require(path.join(SOURCES, file)).map(() => ({ cell: `Build error: \`${rejection[1]}\`` }));
    assert.equal(status, 0, stderr);
    const { outcomes, threadId } = JSON.parse(stdout);
    return outcomes.map((outcome) => judge(outcome, threadId));
  });
}

prepare();
const sources = fs.readdirSync(SOURCES).map((name) => [name, fs.readFileSync(path.join(SOURCES, name))]);
const project = createScratch({ ...Object.fromEntries(sources), 'tsconfig.json': null });
const versionOf = (name) => require('../package.json').devDependencies[name];
const headings = ['enclose-ts', ...Object.entries(PEERS).map(([name, title]) => `${title} ${versionOf(name)}`)];
const columns = ['enclose-ts', ...Object.keys(PEERS)].map((tool) => column(project, tool));
const titles = FILES.flatMap((file) => require(path.join(SOURCES, file))).map(({ title }) => title);

const row = (...cells) => console.log(`| ${cells.join(' | ')} |`);
row('The closure', ...headings);
row('---', ...headings.map(() => '---'));
titles.forEach((title, index) => row(title, ...columns.map((cells) => cells[index].cell)));

for (const [index, cells] of flags.errors ? columns.entries() : []) {
  cells.forEach(({ error }, at) => error && console.log(`\n${headings[index]}, "${titles[at]}":\n${error}`));
}
