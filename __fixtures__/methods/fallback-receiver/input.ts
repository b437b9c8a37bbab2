import { remote } from '../../support/remote';

// The checker knows that the left side is never missing, and gives the whole expression its type.
class Preferred { #rate = 2; get total() { return this.#rate; } scale(n: number) { return n * this.#rate; } }
class Fallback { static get total() { return 3; } static scale(n: number) { return n; } }

const preferred = new Preferred();
export const main = () => remote(() => [(preferred ?? Fallback).scale(4), (preferred || Fallback).total]);
