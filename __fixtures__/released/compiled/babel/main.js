"use strict";

// Ships every case to a thread, and prints the results.
const _enclose = require("enclose-ts/marks");
var _threads = require("enclose-ts/threads");
var _cases = require("./cases");
var _engine = require("./engine");
var _money = require("./money");
async function main() {
  const pool = (0, _threads.createPool)({
    threads: 1
  });
  const results = {};
  await (0, _cases.runCases)(async (name, fn) => void (results[name] = await pool.run(fn)));
  const step = 3;
  const points = await pool.map([1, 2], _enclose.fn(n => new _money.Point(n * step, n * 4), '{"v":1,"at":"src/main.ts:13:41","label":"main","form":"arrow","code":"n => new Point(n * step, n * 4)","captures":[{"name":"Point","kind":"value","usage":{"construct":true},"late":true,"certain":true},{"name":"step","kind":"value","usage":{"whole":true}}]}', () => ({
    Point: [() => _money.Point],
    step: step
  })));
  results.map = points.map(point => [point instanceof _money.Point, point.norm()]);
  results.source = await (0, _engine.evaluate)(_enclose.source(_enclose.fn(() => new _money.Point(step, 4).norm(), '{"v":1,"at":"src/main.ts:15:35","label":"main","form":"arrow","code":"() => new Point(step, 4).norm()","captures":[{"name":"Point","kind":"value","usage":{"construct":true},"late":true,"certain":true},{"name":"step","kind":"value","usage":{"whole":true}}]}', () => ({
    Point: [() => _money.Point],
    step: step
  }))));
  await pool.close();
  console.log(JSON.stringify(results));
}
void main();