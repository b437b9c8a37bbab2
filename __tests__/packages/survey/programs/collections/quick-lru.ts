import QuickLRU from 'quick-lru';
import { remote } from '../remote';
const cache = new QuickLRU<string, number>({ maxSize: 2 });
cache.set('a', 1);
export const main = () => remote(() => [cache.get('a'), cache.size]);
