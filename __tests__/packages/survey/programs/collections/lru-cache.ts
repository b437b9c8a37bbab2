import { LRUCache } from 'lru-cache';
import { remote } from '../remote';

const cache = new LRUCache<string, number>({ max: 2 });
cache.set('a', 1).set('b', 2);
const first = cache.get('a');

export const main = () =>
  remote(() => {
    cache.set('c', 3);
    return [first, [...cache.keys()]];
  });
