import { customAlphabet } from 'nanoid';
import { remote } from '../remote';

const pin = customAlphabet('0123456789', 6);
pin();

export const main = () => remote(() => /^\d{6}$/.test(pin()));
