import { remote } from '../support/remote';

export const main = () => import('./steps.js').then((steps) => remote(steps.next, 1));
