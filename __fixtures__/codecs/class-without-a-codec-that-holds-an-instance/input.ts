import { remote } from '../../support/remote';

class Money {
  static zero = new Money(0);
  constructor(public cents: number) {}
}
const price = new Money(5);

export const main = () => remote(() => [price, Money.zero].map((money) => [money.cents, money instanceof Money]));
