// Some compilers leave no variable for a const enum, and none leaves one for a type.
import { remote } from '../../support/remote';
import { Level, type Reading } from './levels';

const enum Unit { Metre = 'm' }
declare const Math: { abs(n: number): number };
const read = (): Reading => ({ level: Level.High });
export const main = () => remote(() => `${Math.abs(Level.Low - read().level)}${Unit.Metre}`);
