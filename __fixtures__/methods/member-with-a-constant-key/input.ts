import { remote } from '../../support/remote';

const SCALE = 'scale';
class Base { size = 2; scale(n: number) { return n; } }
class Derived extends Base { [SCALE](n: number) { return n * this.size; } }
const table = { [`${SCALE}` as const](n: number) { return -n; } };

const item: Base = new Derived();
export const main = () => remote((n: number) => [item.scale(n), table.scale(n)], 3);
