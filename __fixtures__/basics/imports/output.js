import * as _enclose from "enclose-ts/marks";
import { remote } from '../../support/remote';
import { basename } from 'node:path';
import * as crypto from 'node:crypto';
import _ from 'lodash';
export const main = () => remote(_enclose.fn(file => [_.camelCase(basename(file)), crypto.createHash('md5').update(file).digest('hex')], _enclose$main(), () => ({
  _: [() => _],
  basename: [() => basename],
  crypto: [() => crypto]
})), 'a/my file');
function _enclose$main() {
  return '{"v":1,"at":"src/basics/imports/input.ts:6:10","label":"main","form":"arrow","code":"file => [_.camelCase(basename(file)), crypto.createHash(\'md5\').update(file).digest(\'hex\')]","captures":[{"name":"_","kind":"import","module":"lodash","export":"default"},{"name":"basename","kind":"import","module":"node:path","export":"basename"},{"name":"crypto","kind":"import","module":"node:crypto","export":"*"}]}';
}
