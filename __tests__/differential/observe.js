// What a program can be seen to do: its result or its error, and what it tells `console.debug`, in order.

/** Babel's ES5 output makes up names for anonymous classes, and drops those of functions in fields. Marks change both. */
const withoutLoweredNames = (text) =>
  process.env.DIFFERENTIAL_TARGETS ? text.replace(/\b(?:_class\d*|hook_\d+)\b/gi, '') : text;

/** Engines word their messages by the text of the code, so `message` is shown and never compared. */
async function observe(action) {
  const outer = console.debug;
  const effects = [];
  console.debug = (...values) => effects.push(withoutLoweredNames(values.join(' ')));
  try {
    return { value: await action(), effects };
  } catch (error) {
    return { error: error?.name, effects, message: error?.message };
  } finally {
    console.debug = outer;
  }
}

/** The second call sees what the first one wrote. */
const callTwice = (fn, args) => observe(async () => [await fn(...args), await fn(...args)]);

module.exports = { callTwice, observe };
