import { remote } from '../../support/remote';
import { countDown, Sizes, twice } from './sizes';

export const main = async () => [await remote((n: number) => [twice(n), countDown(n)], 3), Sizes.base];
