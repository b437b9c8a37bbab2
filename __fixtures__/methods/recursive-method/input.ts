import { Socket } from 'node:net';
import { remote } from '../../support/remote';

class Node {
  link = new Socket();
  constructor(
    public v: number,
    public next?: Node,
  ) {}
  sum(): number {
    return this.v + (this.next?.sum() ?? 0);
  }
}

const list = new Node(1, new Node(2, new Node(3)));

export const main = () => remote(() => list.sum());
