// at: 7:42
// chain: peers → […] → .link: Socket
import { Socket } from 'node:net';
import { pool } from '../../support';

const peers = [{ name: 'a', link: new Socket() }];
export const main = () => pool.run(() => peers.map(({ link }) => link.bytesRead));
