// at: 7:53
// chain: basename
import { basename } from 'node:path';
import { evaluate } from '../../support';

const file = '/data/report.txt';
export const main = () => evaluate(() => `Loading ${basename(file)}`);
