import Chance from 'chance';
import { remote } from '../remote';

const chance = new Chance(7);
const owner = chance.first();

export const main = () => remote(() => [owner, chance.first(), chance.integer({ min: 1, max: 1000 })]);
