// applies: compute what the closure needs into a constant first
// gives: "Loading report.txt"
import { basename } from 'node:path';
import { evaluate } from '../../support';

const name = basename('/data/report.txt');
export const main = () => evaluate(() => `Loading ${name}`);
