import * as _enclose from "enclose-ts/marks";
import { remote } from '../../support/remote';
function job(options) {
  const enabled = options !== undefined;
  return remote(_enclose.fn(x => enabled ? x * options.gain.db : x, _enclose$job(), () => ({
    enabled: enabled,
    options: options
  })), 2);
}
export const main = async () => [await job(), await job({
  gain: {
    db: 6
  }
})];
function _enclose$job() {
  return '{"v":1,"at":"src/narrowing/guarded-path/input.ts:5:17","label":"job","form":"arrow","code":"x => (enabled ? x * options.gain.db : x)","captures":[{"name":"enabled","kind":"value","usage":{}},{"name":"options","kind":"value","usage":{"members":[["gain",{"members":[["db",{"whole":true}]]}]]}}]}';
}
