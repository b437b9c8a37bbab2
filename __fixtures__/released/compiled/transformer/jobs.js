"use strict";
var __createBinding = (this && this.__createBinding) || (Object.create ? (function(o, m, k, k2) {
    if (k2 === undefined) k2 = k;
    var desc = Object.getOwnPropertyDescriptor(m, k);
    if (!desc || ("get" in desc ? !m.__esModule : desc.writable || desc.configurable)) {
      desc = { enumerable: true, get: function() { return m[k]; } };
    }
    Object.defineProperty(o, k2, desc);
}) : (function(o, m, k, k2) {
    if (k2 === undefined) k2 = k;
    o[k2] = m[k];
}));
var __setModuleDefault = (this && this.__setModuleDefault) || (Object.create ? (function(o, v) {
    Object.defineProperty(o, "default", { enumerable: true, value: v });
}) : function(o, v) {
    o["default"] = v;
});
var __importStar = (this && this.__importStar) || (function () {
    var ownKeys = function(o) {
        ownKeys = Object.getOwnPropertyNames || function (o) {
            var ar = [];
            for (var k in o) if (Object.prototype.hasOwnProperty.call(o, k)) ar[ar.length] = k;
            return ar;
        };
        return ownKeys(o);
    };
    return function (mod) {
        if (mod && mod.__esModule) return mod;
        var result = {};
        if (mod != null) for (var k = ownKeys(mod), i = 0; i < k.length; i++) if (k[i] !== "default") __createBinding(result, mod, k[i]);
        __setModuleDefault(result, mod);
        return result;
    };
})();
Object.defineProperty(exports, "__esModule", { value: true });
const _enclose = __importStar(require("enclose-ts/marks"));
// Makes one call through BullMQ, and prints how it ended: `jobs.js run|map OPTIONS`.
const bullmq_1 = require("enclose-ts/bullmq");
const money_1 = require("./money");
const pool = (0, bullmq_1.createPool)(JSON.parse(process.argv[3]));
const origin = { y: 4 };
async function run() {
    const point = await pool.run(_enclose.fn((x) => new money_1.Point(x, origin.y), "{\"v\":1,\"at\":\"src/jobs.ts:9:32\",\"label\":\"run\",\"form\":\"arrow\",\"code\":\"x => new Point(x, origin.y)\",\"captures\":[{\"name\":\"Point\",\"kind\":\"value\",\"usage\":{\"construct\":true},\"late\":true,\"certain\":true},{\"name\":\"origin\",\"kind\":\"value\",\"usage\":{\"members\":[[\"y\",{\"whole\":true}]]},\"late\":true,\"certain\":true}]}", () => ({ Point: [() => money_1.Point], origin: [() => origin] })), 3);
    return [point instanceof money_1.Point, point.norm()];
}
const map = () => pool.map([1, 2, 3], _enclose.fn((n, index) => n * origin.y + index, "{\"v\":1,\"at\":\"src/jobs.ts:13:39\",\"label\":\"map\",\"form\":\"arrow\",\"code\":\"(n, index) => n * origin.y + index\",\"captures\":[{\"name\":\"origin\",\"kind\":\"value\",\"usage\":{\"members\":[[\"y\",{\"whole\":true}]]}}]}", () => ({ origin: origin })), { batchSize: 3 });
void (process.argv[2] === 'run' ? run() : map())
    .then((result) => ({ result }), ({ code }) => ({ code }))
    .then((outcome) => (console.log(JSON.stringify(outcome)), pool.close()));
