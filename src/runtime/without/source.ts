import { missing } from './missing';

const fail = missing('toSource');
export { fail as source, fail as whyNotInPage, fail as writeSource };
