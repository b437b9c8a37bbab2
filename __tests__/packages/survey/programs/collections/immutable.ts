import { List, Map } from 'immutable';
import { remote } from '../remote';

const stock = Map({ sizes: List([1, 2]) });

export const main = () => remote(() => stock.update('sizes', (sizes) => sizes!.push(3)).toJS());
