import { Socket } from 'node:net';
import { remote } from '../../support/remote';

class Scaler {
  socket = new Socket();
  factor = 2;
  scale(n: number) { return n * this.factor; }
  scaleAll(list: number[]) { return list.map(this.scale.bind(this)); }
}

const scaler = new Scaler();
export const main = () => remote((list: number[]) => scaler.scaleAll(list), [1, 2]);
