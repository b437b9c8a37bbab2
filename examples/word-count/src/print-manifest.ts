import { readFileSync } from 'node:fs';
import type { Manifest } from 'enclose-ts/manifest';

const HOW = { enclose: 'enclosed', detach: 'detached', copy: 'copied', reference: 'by reference' };

export function printManifest(path: string): void {
  const { closures } = JSON.parse(readFileSync(path, 'utf8')) as Manifest;
  for (const { file, line, operator, captures, leftBehind, setup = [] } of closures) {
    console.log(`\nThe closure at ${file}:${line}, shipped by ${operator}`);
    console.log('  Travelled:');
    for (const { path, kind, fix } of captures) console.log(`    ${path.padEnd(18)}${kind.padEnd(10)}${HOW[fix]}`);
    console.log('  Set-up that travelled:');
    for (const step of setup) console.log(`    ${step.label.padEnd(18)}${step.file}:${step.line}`);
    console.log('  Stayed behind:');
    for (const path of leftBehind) console.log(`    ${path}`);
  }
}
