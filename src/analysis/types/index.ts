// What the checker says of the loaded program.
import type { LoadedProgram } from '../program/load';
import { Types } from './checker';
import { Classifier } from './classify';
import { Provenances } from './declarations';

export function readTypes({ program, files }: LoadedProgram, root: string): { types: Types; classifier: Classifier } {
  const types = new Types(program, new Provenances(program, new Set(files), root));
  return { types, classifier: new Classifier(types) };
}
