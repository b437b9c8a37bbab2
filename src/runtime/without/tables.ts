// Long lists are written row by row.
import { missing } from './missing';

const fail = missing('tables');
export const suitsTable = (): boolean => false;
export { fail as readTable, fail as writeTable };
