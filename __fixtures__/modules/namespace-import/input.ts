import { remote } from '../../support/remote';
import * as math from './math';
import triple, { state, bump, tools } from './math';

const pick = 'half' as 'half' | 'twice';

export const main = () =>
  remote((n: number) => {
    bump();
    return [math.twice(n), triple(n), math.count, state.on, tools.inner(n), tools[pick](n)];
  }, 4);
