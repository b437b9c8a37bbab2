import { missing } from './missing';

const fail = missing('set-up');
export { fail as assigned, fail as claim, fail as decorating, fail as initialisers };
export { fail as loaded, fail as ran, fail as setup, fail as written };
