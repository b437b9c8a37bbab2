// Writes every case as a payload.
import { writeFileSync } from 'node:fs';
import { pack } from 'enclose-ts';
import { runCases } from './cases';
import { createData } from './data';

const folder = process.argv[2];
writeFileSync(`${folder}/no-code.bin`, pack(createData()));
void runCases(async (name, fn) => writeFileSync(`${folder}/${name}.bin`, pack(fn)));
