import RBush from 'rbush';
import { remote } from '../remote';

const tree = new RBush();
tree.load([0, 10, 20].map((x) => ({ minX: x, minY: 0, maxX: x + 5, maxY: 5 })));

export const main = () => remote(() => tree.search({ minX: 8, minY: 0, maxX: 21, maxY: 1 }));
