import type { Socket } from 'node:net';
import { process } from './engine';

export const run = (socket: Socket) => process({ each: () => socket.write('a') });
