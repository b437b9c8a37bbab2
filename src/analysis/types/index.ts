// What the checker says of the loaded program.
import type { LoadedProgram } from '../program/load';
import { Types } from './checker';
import { Classifier } from './classify';
import { Provenances } from './declarations';

export interface TypedProgram {
  types: Types;
  classifier: Classifier;
}

export function readTypes({ program, files }: LoadedProgram, root: string): TypedProgram {
  const types = new Types(program, new Provenances(program, new Set(files.map((file) => file.fileName)), root));
  return { types, classifier: new Classifier(types) };
}
