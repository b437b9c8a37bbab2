// refuses: unserializable-capture encoded decode perWorker
import { codec } from 'enclose-ts';
import { remote } from '../../support/remote';
class Item { constructor(public n: number) {} }
class Box { constructor(public item: Item) {} }
const boxes: Box[] = [];
codec(Item, (v) => v.n, (n) => new Item(Math.min(n, [...boxes].length)));
codec(Box, (v) => v.item, (item) => new Box(item));
boxes.push(new Box(new Item(1)));
const first = [boxes[0]];
export const main = () => remote(() => first.map((b) => b.item.n));
