// The generator that DIFFERENTIAL_FAMILY names.
const FAMILIES = { closures: './generator', setup: './stateful/setup', values: './stateful/values' };

const { DIFFERENTIAL_FAMILY: name = 'closures' } = process.env;
if (!Object.hasOwn(FAMILIES, name)) {
  throw new Error(`There is no family ${name}. Choose from: ${Object.keys(FAMILIES).join(', ')}.`);
}
const { generate, recipes } = require(FAMILIES[name]);

const generateBatch = (batch) => batch.map((recipe, index) => generate(recipe, `_${index}`));

module.exports = { generate, generateBatch, recipes };
