import type { Diagnostic } from '../diagnostics/types';
import type { ClosurePlan, Plan } from '../plan/types';
import type { Manifest, ManifestCapture, ManifestClosure, ManifestDiagnostic, ManifestSetup } from './types';

export const MANIFEST_VERSION = 1;

/** By code unit, since the order of a locale differs between machines. */
export const compareText = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);

const inManifestOrder = (closures: ClosurePlan[]): ClosurePlan[] =>
  closures.toSorted(
    (a, b) => compareText(a.file, b.file) || a.line - b.line || a.column - b.column || compareText(a.id, b.id),
  );

/** After an edit, most closures of a plan are the last plan's. */
const built = new WeakMap<ClosurePlan, ManifestClosure>();

/** Names every key and sorts every list, so that equal plans give equal bytes and nothing else of the plan leaks. */
export function toManifest(plan: Pick<Plan, 'closures'>): Manifest {
  const closures = inManifestOrder(plan.closures).map((closure) => {
    if (!built.has(closure)) built.set(closure, toClosure(closure));
    return built.get(closure)!;
  });
  return { version: MANIFEST_VERSION, closures };
}

function toClosure(closure: ClosurePlan): ManifestClosure {
  const { id, file, line, column, operator, hash } = closure;
  return {
    id,
    file,
    line,
    column,
    operator,
    hash,
    captures: closure.captures
      .map(toCapture)
      .sort((a, b) => compareText(a.path, b.path) || compareText(a.via.join('\n'), b.via.join('\n'))),
    leftBehind: [...new Set(closure.leftBehind)].sort(compareText),
    ...(closure.setup && { setup: sortSetup(closure.setup) }),
    diagnostics: closure.diagnostics
      .map(toDiagnostic)
      .sort((a, b) => a.line - b.line || a.column - b.column || compareText(a.code, b.code)),
  };
}

export const sortSetup = (setup: ManifestSetup[]): ManifestSetup[] =>
  setup
    .map(({ file, line, kind, label, subject }) => ({ file, line, kind, label, subject }))
    .sort((a, b) => compareText(a.file, b.file) || a.line - b.line || compareText(a.label, b.label));

function toCapture({ path, kind, type, fix, via, verdict, packageValues }: ManifestCapture): ManifestCapture {
  const made = packageValues?.map((it) => ({ path: it.path, package: it.package, way: it.way }));
  return { path, kind, type, fix, via, verdict, ...(made && { packageValues: made }) };
}

function toDiagnostic({ code, severity, line, column, message, chain, fix, ignored }: Diagnostic): ManifestDiagnostic {
  return {
    code,
    severity,
    line,
    column,
    message,
    chain: chain.map(({ step }) => step),
    fix,
    ...(ignored && { ignored }),
  };
}
