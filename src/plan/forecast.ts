// What the plan says will travel with a closure, in the form that the manifest records.
import type { DiagnosticCode } from '../diagnostics/types';

export interface ManifestClosure {
  /** `src/job.ts#Job.run:0`: the file, the enclosing names, and a count within them. */
  id: string;
  file: string;
  line: number;
  column: number;
  operator: string;
  /** Of all the code that travels; blind to comments, spacing and line ends. */
  hash: string;
  captures: ManifestCapture[];
  /** Fields of the objects that the closure reaches which do not travel. */
  leftBehind: string[];
  /** The set-up that travels with it, if the project has done it by then. Absent if there is none. */
  setup?: ManifestSetup[];
  diagnostics: ManifestDiagnostic[];
}

export interface ManifestSetup {
  file: string;
  line: number;
  kind: 'assignment' | 'import' | 'call' | 'decorator';
  /** As it is written, without arguments or values: `Decimal.set`. */
  label: string;
  /** The package or the global that it changes, or `built-ins`. */
  subject: string;
}

export interface ManifestCapture {
  path: string;
  kind: 'field' | 'method' | 'variable' | 'function' | 'class' | 'import' | 'per-worker';
  type: string;
  /** How it travels: fields are enclosed, methods detached, imports referred to, and the rest copied. */
  fix: 'enclose' | 'detach' | 'copy' | 'reference';
  /** The functions and methods through which the closure reaches it, outermost first. */
  via: string[];
  verdict: 'serializable' | 'unchecked' | 'rejected';
  /** The values that packages made, which it is or holds, as far as the build can tell. */
  packageValues?: PackageValue[];
}

export interface PackageValue {
  /** The capture's path, or a longer one: `lines[…].price`. */
  path: string;
  /** A package, `node:crypto`, or `platform` for a global. */
  package: string;
  /** `declared-codec` is one that the project declares, and `codec` one that comes with enclose-ts. */
  way: 'declared-codec' | 'codec' | 'logger' | 'recipe' | 'plain-instance';
}

export interface ManifestDiagnostic {
  code: DiagnosticCode;
  severity: 'error' | 'warn';
  line: number;
  column: number;
  message: string;
  chain: string[];
  fix: string;
  ignored?: true;
}
