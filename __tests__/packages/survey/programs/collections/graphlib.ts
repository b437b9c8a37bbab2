import { alg, Graph } from 'graphlib';
import { remote } from '../remote';

const steps = new Graph();
for (const [from, to] of [
  ['build', 'test'],
  ['fetch', 'build'],
]) {
  steps.setEdge(from, to);
}

export const main = () => remote(() => alg.topsort(steps));
