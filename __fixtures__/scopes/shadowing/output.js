import * as _enclose from "enclose-ts/marks";
import { remote } from '../../support/remote';
const Map = {
  mine: true
};
const name = 'outer';
const process = _enclose.fn({
  process: n => n + 1
}.process, _enclose$process());
export function main() {
  const x = 1;
  var hoisted = 2;
  return remote(_enclose.fn(function (y = x) {
    {
      const x = 10;
      y += x;
    }
    try {
      throw 1;
    } catch (name) {
      y += name;
    }
    label: for (const x of [1]) {
      y += x;
      break label;
    }
    switch (y) {
      case 0:
        let hoisted = 0;
        return hoisted;
    }
    return [y, name, Map.mine, process(1), hoisted, inner(), arguments.length, {
      x: 5
    }.x, class {
      x = x;
    }.name];
    function inner() {
      return x;
    }
  }, _enclose$main(), () => ({
    x: x,
    name: [() => name],
    Map: [() => Map],
    process: [() => process],
    hoisted: hoisted
  })));
}
function _enclose$process() {
  return '{"v":1,"at":"src/scopes/shadowing/input.ts:5:17","label":"process","form":"arrow","code":"n => n + 1","captures":[]}';
}
function _enclose$main() {
  return '{"v":1,"at":"src/scopes/shadowing/input.ts:10:17","label":"main","form":"function","code":"function (y = x) {\\n    {\\n        const x = 10;\\n        y += x;\\n    }\\n    try {\\n        throw 1;\\n    }\\n    catch (name) {\\n        y += name;\\n    }\\n    label: for (const x of [1]) {\\n        y += x;\\n        break label;\\n    }\\n    switch (y) {\\n        case 0:\\n            let hoisted = 0;\\n            return hoisted;\\n    }\\n    return [\\n        y,\\n        name,\\n        Map.mine,\\n        process(1),\\n        hoisted,\\n        inner(),\\n        arguments.length,\\n        { x: 5 }.x,\\n        class {\\n            x = x;\\n        }.name,\\n    ];\\n    function inner() {\\n        return x;\\n    }\\n}","captures":[{"name":"x","kind":"value","usage":{"whole":true}},{"name":"name","kind":"value","usage":{"whole":true},"late":true},{"name":"Map","kind":"value","usage":{"members":[["mine",{"whole":true}]]},"late":true},{"name":"process","kind":"value","usage":{"call":true},"late":true},{"name":"hoisted","kind":"value","usage":{"whole":true}}]}';
}
