import { missing } from './missing';

export const pathIn = missing('import() of project files');

export class Modules {
  readonly loaderFor = pathIn;
}
