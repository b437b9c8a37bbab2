import lunr from 'lunr';
import { remote } from '../remote';

const notes = [
  { id: 'a', text: 'running dogs' },
  { id: 'b', text: 'sleeping cats' },
];
const index = lunr((builder) => {
  builder.ref('id');
  builder.field('text');
  for (const note of notes) builder.add(note);
});

export const main = () => remote(() => index.search('run').map(({ ref }) => ref));
