import chalk from 'chalk';
import { remote } from '../remote';

const paint = new chalk.Instance({ level: 3 });
const warning = paint.hex('#ff8800').bold;

export const main = () => remote(() => warning('careful'));
