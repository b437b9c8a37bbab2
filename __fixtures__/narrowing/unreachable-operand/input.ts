import { Socket } from 'node:net';
import { remote } from '../../support/remote';

const config = { size: 5, link: new Socket() };
const chosen = config;

export const main = () => remote(() => (chosen || config).size);
