// applies: apply it to the result
// gives: "report.txt"
import { basename } from 'node:path';
import { evaluate } from '../../support';

const folder = '/data';
export const main = () => basename(evaluate(() => `${folder}/report.txt`));
