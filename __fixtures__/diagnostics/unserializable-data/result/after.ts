// applies: await it first
// gives: [{"size":2}]
import { pool } from '../../support';

const measure = async (word: string) => word.length;
export const main = () => pool.map(['ab'], async (word) => ({ size: await measure(word) }));
