import chroma from 'chroma-js';
import { remote } from '../remote';

const heat = chroma.scale(['yellow', 'red']).domain([0, 100]);

export const main = () => remote(() => heat(40).hex());
