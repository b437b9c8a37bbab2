// The corners of the language: each case in programs/ gives on a thread what it gives in place, on every host.
const { HOSTS, casesOf, outcomesOn, programsFor } = require('./hosts');

const OUT_OF_BOUNDS = /^refused unserializable-capture: `view` is out of the bounds of its buffer[^]*Fix: grow/;
const KEPT_ARGUMENTS = /^refused unserializable-capture: `kept` is the arguments object of a sloppy function/;
const REFUSED = {
  'a parameter that changes through kept arguments': KEPT_ARGUMENTS,
  'kept arguments that change through a parameter': KEPT_ARGUMENTS,
  'a view of fixed length that is out of bounds': OUT_OF_BOUNDS,
  'a view that tracks its buffer and is out of bounds': OUT_OF_BOUNDS,
  'a DataView that is out of bounds': OUT_OF_BOUNDS,
  'an empty view that is out of bounds': OUT_OF_BOUNDS,
};

const WARNED = {
  'a cache that is keyed by the strings of a tagged template warns':
    /^worker-differs: .* tagged template in templates.js:10/,
  'a class that cannot be run for a blank comes back as a copy, with a warning': /^worker-differs: .* copy of Frozen/,
};

describe.each(Object.keys(HOSTS))('%s', (host) => {
  const programs = programsFor(host);
  let outcomes;
  beforeAll(() => void (outcomes = outcomesOn(host, programs)), 600_000);

  test.each(programs.flatMap(casesOf))('%s', (name) => {
    const { shipped, local, warnings } = outcomes[name];
    expect(local).not.toMatch(/^(throws|refused)/);
    if (REFUSED[name]) expect(shipped).toMatch(REFUSED[name]);
    else expect(shipped).toBe(local);
    expect(warnings).toEqual(WARNED[name] ? [expect.stringMatching(WARNED[name])] : []);
  });
});
