// refuses: unserializable-capture readers[0] name
import { remote } from '../../support/remote';

const withValue = (Base: any, value: number) =>
  class extends Base {
    #value = value;
    readers(): (() => number)[] { return [...(super.readers?.() ?? []), () => this.#value]; }
  };
const readers = new (withValue(withValue(class {}, 1), 10))().readers();

export const main = () => remote(() => readers.map((read) => read()));
