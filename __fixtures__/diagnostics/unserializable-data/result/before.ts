// at: 6:44
// chain: result → .size: Promise<number>
import { pool } from '../../support';

const measure = async (word: string) => word.length;
export const main = () => pool.map(['ab'], (word) => ({ size: measure(word) }));
