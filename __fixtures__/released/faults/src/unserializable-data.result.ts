import { Socket } from 'node:net';
import { send } from './engine';

export const run = () => send(() => new Socket());
