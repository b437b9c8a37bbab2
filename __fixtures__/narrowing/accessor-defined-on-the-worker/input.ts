import { remote } from '../../support/remote';

class Box { size = 5; }
const box: any = new Box();
const list: any = [1, 2];

function install() {
  Object.defineProperty(Box.prototype, 'twice', { get() { return this.size * 2; }, configurable: true });
  Object.defineProperty(Object.getPrototypeOf([]), 'second', { value() { return this[1]; }, configurable: true });
}
const uninstall = () => Reflect.deleteProperty(Object.getPrototypeOf([]), 'second');

export const main = () => remote(() => { install(); return [box.twice, list.second(), uninstall()]; });
