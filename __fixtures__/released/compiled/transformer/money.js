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
exports.Point = exports.Money = exports.Amount = void 0;
const _enclose = __importStar(require("enclose-ts/marks"));
class Amount {
    static { _enclose.type(this, "{\"v\":1,\"id\":\"src/money.ts:1:1\",\"at\":\"src/money.ts:1:1\",\"label\":\"Amount\",\"members\":[{\"key\":\"describe\",\"at\":\"src/money.ts:2:3\",\"label\":\"Amount.describe\",\"form\":\"method\",\"code\":\"_() {\\n    return 'amount';\\n}\",\"captures\":[]}],\"construct\":{\"at\":\"src/money.ts:1:1\",\"label\":\"Amount\",\"form\":\"class\",\"code\":\"class {\\n}\",\"captures\":[]}}"); }
    describe() {
        return 'amount';
    }
}
exports.Amount = Amount;
class Money extends Amount {
    static { _enclose.type(this, "{\"v\":1,\"id\":\"src/money.ts:7:1\",\"at\":\"src/money.ts:7:1\",\"label\":\"Money\",\"members\":[{\"key\":\"#euros\",\"private\":true,\"at\":\"src/money.ts:17:3\",\"label\":\"Money.#euros\",\"form\":\"get\",\"code\":\"get _() {\\n    return this.#cents / 100;\\n}\",\"captures\":[],\"this\":{\"members\":[[\"#cents\",{\"whole\":true},\"src/money.ts:7:1\"]]},\"within\":{\"classId\":\"src/money.ts:7:1\",\"privateNames\":true}},{\"key\":\"#times\",\"private\":true,\"at\":\"src/money.ts:21:3\",\"label\":\"Money.#times\",\"form\":\"method\",\"code\":\"_(factor) {\\n    return this.#cents * factor;\\n}\",\"captures\":[],\"this\":{\"members\":[[\"#cents\",{\"whole\":true},\"src/money.ts:7:1\"]]},\"within\":{\"classId\":\"src/money.ts:7:1\",\"privateNames\":true}},{\"key\":\"multiples\",\"at\":\"src/money.ts:25:3\",\"label\":\"Money.multiples\",\"form\":\"method\",\"code\":\"_() {\\n    return [1, 2].map(this.#times, this);\\n}\",\"captures\":[],\"this\":{\"whole\":true,\"members\":[[\"#times\",{\"whole\":true},\"src/money.ts:7:1\"]]},\"within\":{\"classId\":\"src/money.ts:7:1\",\"privateNames\":true}},{\"key\":\"describe\",\"at\":\"src/money.ts:29:3\",\"label\":\"Money.describe\",\"form\":\"method\",\"code\":\"_() {\\n    return `${super.describe()} ${this.#euros}, ${Money.#made > 0 ? 'counted' : 'not counted'}`;\\n}\",\"captures\":[{\"name\":\"Money\",\"kind\":\"value\",\"usage\":{\"members\":[[\"#made\",{\"whole\":true},\"src/money.ts:7:1\"]]},\"late\":true}],\"this\":{\"members\":[[\"#euros\",{\"whole\":true},\"src/money.ts:7:1\"]]},\"super\":{\"members\":[[\"describe\",{\"call\":true}]]},\"within\":{\"classId\":\"src/money.ts:7:1\",\"privateNames\":true}}],\"construct\":{\"at\":\"src/money.ts:7:1\",\"label\":\"Money\",\"form\":\"class\",\"code\":\"class extends $enclose_parent {\\n    #$enclose_0 = $enclose_brand(this);\\n    constructor(cents) {\\n        super();\\n        this.#cents = cents;\\n        Money.#made++;\\n    }\\n}\",\"captures\":[{\"name\":\"Money\",\"kind\":\"value\",\"usage\":{\"members\":[[\"#made\",{\"whole\":true,\"write\":\"also\"},\"src/money.ts:7:1\"]]},\"late\":true}],\"within\":{\"classId\":\"src/money.ts:7:1\",\"privateNames\":true}},\"derived\":true,\"privateNames\":[{\"name\":\"#made\",\"kind\":\"field\",\"static\":true},{\"name\":\"#cents\",\"kind\":\"field\"},{\"name\":\"#euros\",\"kind\":\"accessor\"},{\"name\":\"#times\",\"kind\":\"method\"}]}", () => ({ Money: [() => Money], "#made": object => object.#made, "#cents": object => object.#cents, "#": object => #cents in object })); }
    static #made = 0;
    #cents;
    constructor(cents) {
        super();
        this.#cents = cents;
        Money.#made++;
    }
    get #euros() {
        return this.#cents / 100;
    }
    #times(factor) {
        return this.#cents * factor;
    }
    multiples() {
        return [1, 2].map(_enclose.privateMethod(this.#times, Money, "src/money.ts:7:1", "#times", true), this);
    }
    describe() {
        return `${super.describe()} ${this.#euros}, ${Money.#made > 0 ? 'counted' : 'not counted'}`;
    }
}
exports.Money = Money;
class Point {
    x;
    y;
    static { _enclose.type(this, "{\"v\":1,\"id\":\"src/money.ts:34:1\",\"at\":\"src/money.ts:34:1\",\"label\":\"Point\",\"members\":[{\"key\":\"norm\",\"at\":\"src/money.ts:40:3\",\"label\":\"Point.norm\",\"form\":\"method\",\"code\":\"_() {\\n    return Math.hypot(this.x, this.y);\\n}\",\"captures\":[],\"this\":{\"members\":[[\"x\",{\"whole\":true}],[\"y\",{\"whole\":true}]]}}],\"construct\":{\"at\":\"src/money.ts:34:1\",\"label\":\"Point\",\"form\":\"class\",\"code\":\"class {\\n    x;\\n    y;\\n    constructor(x, y) {\\n        this.x = x;\\n        this.y = y;\\n    }\\n}\",\"captures\":[]}}"); }
    constructor(x, y) {
        this.x = x;
        this.y = y;
    }
    norm() {
        return Math.hypot(this.x, this.y);
    }
}
exports.Point = Point;
