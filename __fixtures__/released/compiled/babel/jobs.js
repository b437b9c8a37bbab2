"use strict";

// Makes one call through BullMQ, and prints how it ended: `jobs.js run|map OPTIONS`.
const _enclose = require("enclose-ts/marks");
var _bullmq = require("enclose-ts/bullmq");
var _money = require("./money");
const pool = (0, _bullmq.createPool)(JSON.parse(process.argv[3]));
const origin = {
  y: 4
};
async function run() {
  const point = await pool.run(_enclose.fn(x => new _money.Point(x, origin.y), '{"v":1,"at":"src/jobs.ts:9:32","label":"run","form":"arrow","code":"x => new Point(x, origin.y)","captures":[{"name":"Point","kind":"value","usage":{"construct":true},"late":true,"certain":true},{"name":"origin","kind":"value","usage":{"members":[["y",{"whole":true}]]},"late":true,"certain":true}]}', () => ({
    Point: [() => _money.Point],
    origin: [() => origin]
  })), 3);
  return [point instanceof _money.Point, point.norm()];
}
const map = () => pool.map([1, 2, 3], _enclose.fn((n, index) => n * origin.y + index, '{"v":1,"at":"src/jobs.ts:13:39","label":"map","form":"arrow","code":"(n, index) => n * origin.y + index","captures":[{"name":"origin","kind":"value","usage":{"members":[["y",{"whole":true}]]}}]}', () => ({
  origin: origin
})), {
  batchSize: 3
});
void (process.argv[2] === 'run' ? run() : map()).then(result => ({
  result
}), ({
  code
}) => ({
  code
})).then(outcome => (console.log(JSON.stringify(outcome)), pool.close()));