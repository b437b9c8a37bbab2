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
// Ships every case to a thread, and prints the results.
const threads_1 = require("enclose-ts/threads");
const cases_1 = require("./cases");
const engine_1 = require("./engine");
const money_1 = require("./money");
async function main() {
    const pool = (0, threads_1.createPool)({ threads: 1 });
    const results = {};
    await (0, cases_1.runCases)(async (name, fn) => void (results[name] = await pool.run(fn)));
    const step = 3;
    const points = await pool.map([1, 2], _enclose.fn((n) => new money_1.Point(n * step, n * 4), "{\"v\":1,\"at\":\"src/main.ts:13:41\",\"label\":\"main\",\"form\":\"arrow\",\"code\":\"n => new Point(n * step, n * 4)\",\"captures\":[{\"name\":\"Point\",\"kind\":\"value\",\"usage\":{\"construct\":true},\"late\":true,\"certain\":true},{\"name\":\"step\",\"kind\":\"value\",\"usage\":{\"whole\":true}}]}", () => ({ Point: [() => money_1.Point], step: step })));
    results.map = points.map((point) => [point instanceof money_1.Point, point.norm()]);
    results.source = await (0, engine_1.evaluate)(_enclose.source(_enclose.fn(() => new money_1.Point(step, 4).norm(), "{\"v\":1,\"at\":\"src/main.ts:15:35\",\"label\":\"main\",\"form\":\"arrow\",\"code\":\"() => new Point(step, 4).norm()\",\"captures\":[{\"name\":\"Point\",\"kind\":\"value\",\"usage\":{\"construct\":true},\"late\":true,\"certain\":true},{\"name\":\"step\",\"kind\":\"value\",\"usage\":{\"whole\":true}}]}", () => ({ Point: [() => money_1.Point], step: step }))));
    await pool.close();
    console.log(JSON.stringify(results));
}
void main();
