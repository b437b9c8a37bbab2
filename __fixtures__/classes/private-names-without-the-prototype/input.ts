// skip-hosts: babel-7-es5-loose (it makes private methods properties of the instance)
import { remote } from '../../support/remote';

class Vault { #code = 7; #twice() { return this.#code * 2; } static open(vault: Vault) { return vault.#twice(); } }
const moved: Vault = Object.setPrototypeOf(new Vault(), Object.prototype);

class Token { #sign() {} static isReal(value: object) { return #sign in value; } }
const tokens: object[] = [Object.create(Token.prototype), new Token()];

export const main = () => remote(() => [Vault.open(moved), tokens.map(Token.isReal)]);
