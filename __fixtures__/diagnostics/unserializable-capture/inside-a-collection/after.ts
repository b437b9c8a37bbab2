// applies: peers = perWorker(() => [{ name: 'a', link: new Socket() }]), then use peers.get()
// gives: [0]
import { Socket } from 'node:net';
import { perWorker } from 'enclose-ts';
import { pool } from '../../support';

const peers = perWorker(() => [{ name: 'a', link: new Socket() }]);
export const main = () => pool.run(() => peers.get().map(({ link }) => link.bytesRead));
