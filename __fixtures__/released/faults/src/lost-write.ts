import { send } from './engine';

let total = 0;
send(() => (total += 1));
export const read = () => total;
