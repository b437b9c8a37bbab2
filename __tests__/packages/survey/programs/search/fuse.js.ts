import Fuse from 'fuse.js';
import { remote } from '../remote';

const books = [{ title: 'The Silmarillion' }, { title: 'Old Man and the Sea' }];
const fuse = new Fuse(books, { keys: ['title'], threshold: 0.4 });

export const main = () => remote(() => fuse.search('silmarilion').map(({ item }) => [item.title, books.indexOf(item)]));
