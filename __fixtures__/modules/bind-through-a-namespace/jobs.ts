import { Socket } from 'node:net';

export const doubler = {
  socket: new Socket(),
  factor: 2,
  scale(n: number) { return n * this.factor; },
};
