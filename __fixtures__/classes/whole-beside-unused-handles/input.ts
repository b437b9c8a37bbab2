// Nothing calls `audit` or reads `Money.link`, so their sockets stay behind.
import { Socket } from 'node:net';
import { remote } from '../../support/remote';

const logger = new Socket();

class Money {
  static link = new Socket();
  constructor(readonly cents: number) {}
  audit() {
    logger.write('x');
  }
  twice() {
    return new Money(this.cents * 2);
  }
}

const prices = [new Money(2)];

export const main = () => remote(() => prices.map((p) => p.twice().cents));
