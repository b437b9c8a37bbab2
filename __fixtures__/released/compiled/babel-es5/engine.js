"use strict";

Object.defineProperty(exports, "__esModule", {
  value: true
});
exports.evaluate = evaluate;
var _nodeWorker_threads = require("node:worker_threads");
/** An engine that sends `String(fn)`. */
function evaluate(fn) {
  var worker = new _nodeWorker_threads.Worker("require('node:worker_threads').parentPort.postMessage((".concat(String(fn), ")())"), {
    eval: true
  });
  return new Promise(function (resolve, reject) {
    return worker.once('message', resolve).once('error', reject);
  });
}