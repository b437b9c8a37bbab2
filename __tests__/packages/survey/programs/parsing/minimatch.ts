import { Minimatch } from 'minimatch';
import { remote } from '../remote';

const glob = new Minimatch('**/*.{js,ts}', { dot: true });

export const main = () => remote(() => ['.a/b.js', 'c.md'].map((file) => glob.match(file)));
