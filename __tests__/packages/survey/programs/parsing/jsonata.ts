import jsonata from 'jsonata';
import { remote } from '../remote';

const total = jsonata('$sum(items.(price * $rate))');
total.assign('rate', 2);

export const main = () => remote(() => total.evaluate({ items: [{ price: 3 }, { price: 4 }] }));
