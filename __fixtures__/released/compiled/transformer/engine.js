"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.evaluate = evaluate;
const node_worker_threads_1 = require("node:worker_threads");
/** An engine that sends `String(fn)`. */
function evaluate(fn) {
    const worker = new node_worker_threads_1.Worker(`require('node:worker_threads').parentPort.postMessage((${String(fn)})())`, { eval: true });
    return new Promise((resolve, reject) => worker.once('message', resolve).once('error', reject));
}
