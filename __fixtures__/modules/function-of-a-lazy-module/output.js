// skip-hosts: babel-jest (it does not find a .ts file by its .js name)
import { remote } from '../../support/remote';
export const main = () => import('./steps.js').then(steps => remote(steps.next, 1));
