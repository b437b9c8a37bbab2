// Functions that the runtime writes itself.
import { quote } from '../format/quote';
import type { Template } from '../format/template';
import { createNode, type Node, type Value } from './nodes';

export function generated(template: Template, ...captures: Value[]): Node {
  const node = createNode('function', JSON.stringify(template));
  node.items = captures;
  return node;
}

export const throwing = (message: string, type = 'Error'): string => `{ throw new ${type}(${quote(message)}); }`;

export const thrower = (message: string, type?: string): Node =>
  generated({ form: 'arrow', code: `() => ${throwing(message, type)}` });
