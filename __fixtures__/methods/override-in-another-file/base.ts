import { Socket } from 'node:net';
import { remote } from '../support/remote';

const SEPARATOR = ': ';
export class Base {
  link = new Socket();
  #prefix = 'word';
  protected format(word: string) { return this.#prefix + SEPARATOR + word; }
  run(word: string) { return remote((w: string) => this.format(w), word); }
}
