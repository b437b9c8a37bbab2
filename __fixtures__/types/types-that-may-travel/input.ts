// Each type hints at a handle, and each value can travel.
import { Socket } from 'node:net';
import { statSync } from 'node:fs';
import { remote } from '../../support/remote';

class Server {
  port = 80;
}

function job(target: string | Socket, link?: Socket) {
  return remote(() => [String(target), link?.remotePort]);
}

function narrowed(target: string | Socket) {
  if (typeof target !== 'string') return;
  return remote(() => target.length);
}

const server = new Server();
const stats = statSync('/');
const sockets = [new Socket()];
const tag = Symbol.for('tag');

export const main = async () => [
  await job('a'),
  await narrowed('abc'),
  await remote(() => [JSON.stringify(server), stats.mode > 0, sockets.length, String(tag)]),
];
