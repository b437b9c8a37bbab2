import type { Socket } from 'node:net';
import type { List } from './engine';

export const run = (list: List<Socket>) => list.collect();
