// at: 6:58
// chain: encoder: TextEncoder
import { pool } from '../../support';

const encoder = new TextEncoder();
export const main = () => pool.map(['a', 'é'], (text) => encoder.encode(text).length);
