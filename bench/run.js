// Measures the rows of docs/performance.md and prints them as a Markdown table.
const fs = require('node:fs');
const path = require('node:path');
const { parseArgs } = require('node:util');
const { prepare } = require('./support/prepare');
const { describeMachine, formatLine, HEADER } = require('./support/table');

const ROWS = Object.assign(
  {},
  ...fs.readdirSync(path.join(__dirname, 'rows')).map((file) => require(`./rows/${file}`)),
);

const USAGE = `Usage: npm run bench -- [options] [row…]

Rows: ${Object.keys(ROWS).join(', ')}

  --rounds N   measure each contender N times
  --no-peers   leave out the other tools
  --cpu        compare CPU time, which suffers less from a busy machine than elapsed time does`;

function readArguments() {
  const options = { rounds: { type: 'string' }, 'no-peers': { type: 'boolean' }, cpu: { type: 'boolean' } };
  try {
    const { values, positionals } = parseArgs({ options, allowPositionals: true });
    const unknown = positionals.find((name) => !Object.hasOwn(ROWS, name));
    if (unknown) throw new Error(`There is no row named "${unknown}".`);
    if (values.rounds && !/^[1-9]\d*$/.test(values.rounds)) throw new Error('--rounds needs a positive whole number.');
    return {
      names: positionals.length > 0 ? positionals : Object.keys(ROWS),
      settings: { rounds: Number(values.rounds), peers: !values['no-peers'], clock: values.cpu ? 'cpuMs' : 'ms' },
    };
  } catch (error) {
    console.error(`${error.message}\n\n${USAGE}`);
    process.exit(2);
  }
}

const { names, settings } = readArguments();
prepare();
console.log(`${describeMachine(settings)}\n\n${HEADER}`);
for (const name of names) {
  try {
    for (const line of ROWS[name](settings)) console.log(formatLine(name, line));
  } catch (error) {
    console.error(`The row "${name}" failed:`, error);
    process.exitCode = 1;
  }
}
