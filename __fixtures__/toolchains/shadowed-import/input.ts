// Compilers rename imports, so added code must mean what a name means where it stands.
import { remote } from '../../support/remote';
import { name, object, v } from './lib';

let last = '';
function remember(value: string) { last = value + v; return last; }
class Secret {
  #text = 'secret';
  reveal() { return this.#text + object; }
}
const shadowed = (name: string) => remote(() => name);
const secret = new Secret();
export const main = async () => [await remote(() => [name, remember('a'), secret.reveal()]), await shadowed('local')];
