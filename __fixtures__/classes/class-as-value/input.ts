import { remote } from '../../support/remote';

class A {
  hi() {
    return 'a';
  }
}

class B extends A {
  override hi() {
    return 'b' + super.hi();
  }
}

const kinds: Record<string, new () => A> = { A, B, C: class extends B {} };
const build = (Kind: new () => A) => remote(() => new Kind().hi());

export const main = async () => [await remote((k: string) => new kinds[k]().hi() + kinds[k].name, 'C'), await build(B)];
