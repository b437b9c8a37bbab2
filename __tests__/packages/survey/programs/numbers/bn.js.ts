import BN from 'bn.js';
import { remote } from '../remote';

const modulus = new BN('ffffffffffffffc5', 16);

export const main = () => remote(() => new BN(3).pow(new BN(100)).mod(modulus).toString());
