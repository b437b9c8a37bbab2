import type { Socket } from 'node:net';
import { send } from './engine';

export const run = (socket: Socket) => send(() => 1, socket);
