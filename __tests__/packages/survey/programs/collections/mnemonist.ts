import { Heap, Trie } from 'mnemonist';
import { remote } from '../remote';
const words = Trie.from(['roman', 'romulus']);
const heap = new Heap<number>((a, b) => b - a);
heap.push(1);
heap.push(5);
export const main = () => remote(() => [words.find('roma'), heap.peek()]);
