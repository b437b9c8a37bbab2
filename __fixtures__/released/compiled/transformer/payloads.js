"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
// Writes every case as a payload.
const node_fs_1 = require("node:fs");
const enclose_ts_1 = require("enclose-ts");
const cases_1 = require("./cases");
const data_1 = require("./data");
const folder = process.argv[2];
(0, node_fs_1.writeFileSync)(`${folder}/no-code.bin`, (0, enclose_ts_1.pack)((0, data_1.createData)()));
void (0, cases_1.runCases)(async (name, fn) => (0, node_fs_1.writeFileSync)(`${folder}/${name}.bin`, (0, enclose_ts_1.pack)(fn)));
