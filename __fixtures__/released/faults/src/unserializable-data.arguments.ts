import type { Socket } from 'node:net';
import { all } from './engine';

export const run = (socket: Socket) => all(1, socket);
