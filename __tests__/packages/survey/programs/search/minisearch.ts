import MiniSearch from 'minisearch';
import { remote } from '../remote';

const index = new MiniSearch({ fields: ['text'], storeFields: ['text'] });
index.addAll([
  { id: 1, text: 'zen and motorcycles' },
  { id: 2, text: 'zen and archery' },
]);

export const main = () => remote(() => index.search('archer', { prefix: true }).map(({ id, score }) => [id, score]));
