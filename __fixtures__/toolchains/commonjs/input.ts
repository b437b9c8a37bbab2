import { remote } from '../../support/remote';
import tools from './scale.cjs';

export const main = () => remote((n: number) => tools.scale(n), 2);
