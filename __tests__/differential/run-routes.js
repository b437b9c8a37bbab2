// Tries each of stateful/routes.js as the generator's programs are tried, and prints the verdicts by name as JSON.
const { openLaboratory } = require('./laboratory');
const { familyOf } = require('./stateful/program');
const ROUTES = require('./stateful/routes');

function programOf({ expected, statements, uses = 'measure(x)', way = 'pack' }, index) {
  const ship = `results.push(await remote((x: number) => [${uses}], 3));`;
  const { generate } = familyOf(({ program }) => {
    Object.assign(program.traits, { way, mayWarn: expected === 'warned' });
    program.addImport('input', `import all, { configure, defaults, measure } from '${program.install('gauge')}';`);
    program.main.push(statements.replace('SHIP', ship), ship);
  });
  return generate([[index], []], `_${index}`);
}

async function main() {
  const laboratory = openLaboratory({});
  try {
    const results = await laboratory.test(Object.values(ROUTES).map(programOf));
    console.log(JSON.stringify(Object.fromEntries(Object.keys(ROUTES).map((name, at) => [name, results[at].verdict]))));
  } finally {
    await laboratory.close();
  }
}

main();
