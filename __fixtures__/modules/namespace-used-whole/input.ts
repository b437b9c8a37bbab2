import { remote } from '../../support/remote';
import def, * as all from './things';

export const main = () => remote((k: 'x' | 'y') => [all[k](), def.hi(), Object.keys(all).sort()], 'y');
