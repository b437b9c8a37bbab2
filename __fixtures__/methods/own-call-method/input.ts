import { remote } from '../../support/remote';

// Neither is Function.prototype's, so the first argument is no receiver.
function api() {}
api.call = (request: { id: number }) => request.id;
class Money {
  static apply(amount: { cents: number }) { return amount.cents / 100; }
}

const request = { id: 7 };
const price = { cents: 250 };
export const main = () => remote(() => [api.call(request), Money.apply(price)]);
