// Tells whether a value is still as it was when its recipe was checked, in far less time than checking again takes.
import { types } from '../platform';
import { contentsOf, entriesOf, keysOf, secretsOf } from './anatomy';
import { lookUp, type Comparison } from './compare';

export function watchState(comparison: Comparison, brought: Iterable<object>, scratch: string[]): () => boolean {
  const objects = [...comparison.pairs.keys(), ...brought].filter((object) => !types.isProxy(object));
  const { volatile, tables } = comparison;
  const withContents = objects.filter((object) => contentsOf(object) !== '');

  function read(): unknown[] {
    const state: unknown[] = withContents.map(contentsOf);
    for (const object of objects) {
      state.push(Object.getPrototypeOf(object));
      for (const entry of entriesOf(object)) state.push(entry);
      for (const key of keysOf(object)) {
        if (scratch.includes(key as string)) continue;
        const { value, get } = Object.getOwnPropertyDescriptor(object, key) as PropertyDescriptor;
        state.push(key, get ?? value);
      }
      for (const table of tables) state.push(lookUp(table, object));
    }
    for (const object of volatile) {
      const { named = [], entries = [] } = secretsOf(object) ?? {};
      for (const [key, value] of [...named, ...entries]) state.push(key, value);
    }
    return state;
  }

  const checked = read();
  return () => {
    const state = read();
    return state.length === checked.length && state.every((value, index) => Object.is(value, checked[index]));
  };
}
