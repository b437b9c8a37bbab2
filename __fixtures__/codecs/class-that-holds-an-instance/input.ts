// refuses: unserializable-capture Money.zero decode perWorker
import { codec } from 'enclose-ts';
import { remote } from '../../support/remote';

class Money {
  static zero = new Money(0);
  constructor(public cents: number) {}
}
codec(Money, (money) => money.cents, (cents) => new Money(cents));
const price = new Money(5);

export const main = () => remote(() => [price, Money.zero].map((money) => money.cents));
