// skip-hosts: vite-minified esbuild-minified webpack-minified (they rename the function)
import { Socket } from 'node:net';
import { remote } from '../../support/remote';

function count(n: number): number {
  return n * count.step + count.helper(n);
}

count.step = 3;
count.helper = (n: number) => n + 1;
count.link = new Socket();

const fact = function self(n: number): number {
  return n < 2 ? 1 : n * self(n - 1);
};

const named = () => 1;

export const main = async () => [
  await remote((n: number) => [count(n), fact(n), named.name, fact.length], 4),
  named.name,
];
