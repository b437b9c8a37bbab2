import { remote } from '../../support/remote';
import * as jobs from './jobs';

export const main = () => remote((list: number[]) => list.map(jobs.doubler.scale.bind(jobs.doubler)), [1, 2]);
