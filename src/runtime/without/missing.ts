// The files of this folder stand in for the parts of the runtime that a page's bundle leaves out. The bundler plugin
// leaves one out only if no file of the project can need it, so only code that was compiled elsewhere ends up here.
import { EncloseError } from '../common/error';

export const missing = (part: string) => (): never => {
  throw new EncloseError(
    'not-compiled',
    `This bundle was built without enclose-ts's support for ${part}, since the project's own files do not need it.\n` +
      "Fix: if a package that uses enclose-ts does, list that package in the project's own package.json.",
  );
};
