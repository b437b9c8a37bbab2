import { remote } from '../../support/remote';
import { even } from './even';

export const main = () => remote((n: number) => even(n), 7);
