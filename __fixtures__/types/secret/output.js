// warns: secret-capture
import * as _enclose from "enclose-ts/marks";
import { remote } from '../../support/remote';
const apiKey = process.env.SERVICE_API_KEY ?? 'none';
export const main = () => remote(_enclose.fn(n => `${n}:${apiKey.length}`, _enclose$main(), () => ({
  apiKey: apiKey
})), 1);
function _enclose$main() {
  return '{"v":1,"at":"src/types/secret/input.ts:5:34","label":"main","form":"arrow","code":"n => `${n}:${apiKey.length}`","captures":[{"name":"apiKey","kind":"value","usage":{"members":[["length",{"whole":true,"printed":true}]]}}]}';
}
