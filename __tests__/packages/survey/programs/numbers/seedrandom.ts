import seedrandom from 'seedrandom';
import { remote } from '../remote';

const random = seedrandom('survey');
const first = random();

export const main = () => remote(() => [first, random(), random.int32()]);
