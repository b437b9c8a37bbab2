import { missing } from './missing';

const fail = missing('import() of project files');
export { fail as loaderFor, fail as pathIn };
