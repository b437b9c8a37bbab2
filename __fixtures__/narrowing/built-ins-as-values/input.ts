import _ from 'lodash';
import { posix, basename } from 'node:path';
import { remote } from '../../support/remote';

const toString = Object.prototype.toString;
const { max } = Math;
const fns = [Math.abs, Number, _.camelCase, basename] as Function[];
const paths = posix;
const has = Function.prototype.call.bind(Object.prototype.hasOwnProperty);

export const main = async () => [
  await remote(() => [toString.call([]), max(1, 2), fns.map((f) => f('-3')), paths.join('a', 'b'), has({ a: 1 }, 'a')]),
  await remote(Math.abs, -2),
  await remote(_.kebabCase, 'aB'),
];
