import { remote } from '../../support/remote';

type Class<T = object> = new (...args: any[]) => T;
const Loud = <B extends Class<{ word(): string }>>(Base: B) =>
  class extends Base {
    #end = '!';
    word() {
      return super.word().toUpperCase() + this.#end;
    }
  };
class Plain {
  text = 'hi';
  word() {
    return this.text;
  }
  run() {
    return remote(() => this.word());
  }
}

class Final extends Loud(Plain) {}
export const main = async () => [await new Final().run(), await remote(() => new Final().word())];
