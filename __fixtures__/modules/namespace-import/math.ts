import { Socket } from 'node:net';

export const link = new Socket();
export let count = 1;
export const state = { on: true, link };

export function bump() {
  count++;
}

export const twice = (n: number) => n * 2;

export default function (n: number) {
  return n * 3;
}

export * as tools from './tools';
