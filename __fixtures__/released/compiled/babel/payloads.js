"use strict";

var _nodeFs = require("node:fs");
var _encloseTs = require("enclose-ts");
var _cases = require("./cases");
var _data = require("./data");
// Writes every case as a payload.

const folder = process.argv[2];
(0, _nodeFs.writeFileSync)(`${folder}/no-code.bin`, (0, _encloseTs.pack)((0, _data.createData)()));
void (0, _cases.runCases)(async (name, fn) => (0, _nodeFs.writeFileSync)(`${folder}/${name}.bin`, (0, _encloseTs.pack)(fn)));