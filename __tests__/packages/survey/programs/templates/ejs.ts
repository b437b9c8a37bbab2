import ejs from 'ejs';
import { remote } from '../remote';

const list = ejs.compile('<% for (const item of items) { %><li><%= item %></li><% } %>');

export const main = () => remote(() => list({ items: ['a', '<b>'] }));
