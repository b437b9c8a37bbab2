import { missing } from './missing';

const fail = missing('pool.map, pool.stream, pool.iterate and pool.share');
export { fail as isAsyncIterable, fail as isIterable, fail as lock, fail as mapBatch, fail as outlet };

class Missing {
  constructor() {
    fail();
  }
}

export { Missing as BatchFlow, Missing as BatchSizer, Missing as Shares, Missing as Source };
export { Missing as Yielded, Missing as Yielding };
