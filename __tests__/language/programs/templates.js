import { check, run } from 'harness';

const cache = new Map();

function cached(strings, value) {
  if (!cache.has(strings)) cache.set(strings, strings.join(value));
  return cache.get(strings);
}

const greet = (name) => cached`hello ${name}!`;
const keep = (strings) => strings;

check('a cache that is keyed by the strings of a tagged template warns', () => {
  greet('first');
  return run(() => greet('first'));
});

check('the strings of a template that stays behind travel without a word', () => {
  const strings = keep`left ${1} behind`;
  return run(() => [strings, strings.raw, keep`another`]);
});
