import { Socket } from 'node:net';
import { remote } from '../../support/remote';

class Reader {
  socket = new Socket();
  parse = parseFloat;
  #round = Math.round;
  read(text: string) { return this.#round(this.parse(text)); }
}

const reader = new Reader();
export const main = () => remote((text: string) => reader.read(text), '2.6 kg');
