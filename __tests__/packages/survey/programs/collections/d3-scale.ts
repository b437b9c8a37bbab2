import { scaleLinear, scaleOrdinal } from 'd3-scale';
import { remote } from '../remote';

const x = scaleLinear().domain([0, 10]).range([0, 500]).clamp(true);
const colour = scaleOrdinal(['red', 'green', 'blue']);
const taken = [x(1), colour('first')];

export const main = () => remote(() => [taken, x(12), colour('second')]);
