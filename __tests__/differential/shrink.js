// Makes a failing program smaller. Each build has a fixed cost, so candidates are tried a batch at a time, which
// fast-check's own shrinking cannot do.
const { generate, generateBatch } = require('./families');

const BATCH = 24;

const sizeOf = (recipe) => Object.values(generate(recipe).sources).join('').length;

function* simplerThan(recipe) {
  for (const [part, numbers] of recipe.entries()) {
    if (part > 1) yield recipe.toSpliced(part, 1);
    for (const at of numbers.keys()) {
      yield recipe.with(part, numbers.slice(0, at));
      yield recipe.with(part, numbers.with(at, 0));
      for (const count of [1, 2, 4]) yield recipe.with(part, numbers.toSpliced(at, count));
    }
  }
}

/** Returns the smallest result found in `rounds` batches that fails as `failure` does. */
async function shrink(laboratory, failure, rounds) {
  const tried = new Set();
  let smallest = failure;
  for (let round = 0; round < rounds; round++) {
    const limit = sizeOf(smallest.recipe);
    const byText = new Map([...simplerThan(smallest.recipe)].map((it) => [JSON.stringify(generate(it).sources), it]));
    const candidates = [...byText]
      .filter(([text, recipe]) => !tried.has(text) && sizeOf(recipe) < limit)
      .sort(([a], [b]) => a.length - b.length);
    if (candidates.length === 0) break;
    // Bold cuts seldom keep the failure and timid ones gain little, so a batch has some of each.
    const step = Math.ceil(candidates.length / BATCH);
    const batch = candidates.filter((_, index) => index % step === 0).slice(0, BATCH);
    for (const [text] of batch) tried.add(text);
    const results = await laboratory.test(generateBatch(batch.map(([, recipe]) => recipe)));
    smallest = results.find(({ verdict, kind }) => verdict === failure.verdict && kind === failure.kind) ?? smallest;
  }
  return smallest;
}

module.exports = { shrink };
