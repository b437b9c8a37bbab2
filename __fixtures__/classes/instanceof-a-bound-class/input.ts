import { remote } from '../../support/remote';

class Point { x = 1; }
const Origin = Point.bind(null);
const point = new Point();

export const main = () => remote(() => point instanceof Origin);
