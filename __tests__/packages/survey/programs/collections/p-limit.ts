import pLimit from 'p-limit';
import { remote } from '../remote';
const limit = pLimit(2);
export const main = () => remote(() => Promise.all([1, 2, 3].map((n) => limit(async () => n * 2))));
