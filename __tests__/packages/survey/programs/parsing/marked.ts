import { Marked } from 'marked';
import { remote } from '../remote';

const marked = new Marked({ breaks: true });
marked.use({ renderer: { codespan: ({ text }) => `<kbd>${text}</kbd>` } });

export const main = () => remote(() => marked.parse('Press\n`q`'));
