import { Socket } from 'node:net';
import { remote } from '../../support/remote';

class Vault {
  link = new Socket();
  static #base = 10;
  static #twice(n: number) {
    return n * 2;
  }
  #code = 7;
  get #masked() {
    return this.#code + Vault.#base;
  }
  #mix(n: number) {
    return Vault.#twice(n) + this.#masked;
  }
  bound = this.#mix.bind(this);
  has(other: object) {
    return #code in other;
  }
  async run() {
    return [await remote((n: number) => [this.#mix(n), this.has({})], 1), await remote(this.bound, 2)];
  }
}

export const main = () => new Vault().run();
