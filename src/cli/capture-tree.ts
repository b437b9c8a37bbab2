// The shape that `explain` prints and `report` draws.
import type { ChainStep, Diagnostic } from '../diagnostics/types';
import type { ManifestCapture, PackageValue } from '../manifest/types';
import type { ClosurePlan } from '../plan/types';

export interface CaptureNode {
  label: string;
  /** Absent for a step inside a captured value, such as `.socket`. */
  capture?: ManifestCapture;
  type?: string;
  /** If a package made it. */
  packageValue?: PackageValue;
  /** The diagnostics whose chain ends here. */
  diagnostics: Diagnostic[];
  children: CaptureNode[];
}

const HOW_IT_TRAVELS = { enclose: 'enclosed', detach: 'detached', copy: 'copied', reference: 'imported' };

const WAYS: Record<PackageValue['way'], string> = {
  'declared-codec': 'by your codec',
  codec: 'by a built-in codec',
  logger: 'as a logger',
  recipe: 'by a recipe',
  'plain-instance': 'as a plain instance',
};

/** Each capture hangs under the function that reaches it, and the rest of a diagnostic's chain under its capture. */
export function captureTree({ captures, diagnostics }: Pick<ClosurePlan, 'captures' | 'diagnostics'>): CaptureNode[] {
  const root = createNode('');
  const byPath = new Map<string, CaptureNode>();
  for (const capture of captures) {
    const node = descend(root, [...capture.via, capture.path]);
    node.capture = capture;
    node.type = capture.type;
    for (const made of capture.packageValues ?? []) {
      const rest = made.path.slice(capture.path.length);
      descend(node, rest ? [rest] : []).packageValue ??= made;
    }
    if (!byPath.has(capture.path) || capture.verdict === 'rejected') byPath.set(capture.path, node);
  }
  for (const diagnostic of diagnostics) {
    const { chain } = diagnostic;
    if (chain.length === 0) continue;
    const paths = fullPaths(chain);
    const known = paths.findLastIndex((path) => byPath.has(path));
    const rest = chain.slice(known + 1).map(({ step }) => step);
    const end = descend(byPath.get(paths[known]) ?? root, rest);
    end.type ??= chain.at(-1)?.type;
    end.diagnostics.push(diagnostic);
  }
  return root.children;
}

/** It cannot travel, or an error points at it. */
export const isRejected = ({ capture, diagnostics }: CaptureNode): boolean =>
  capture?.verdict === 'rejected' || diagnostics.some(({ severity, ignored }) => severity === 'error' && !ignored);

export const leadsToRejection = (node: CaptureNode): boolean =>
  isRejected(node) || node.children.some(leadsToRejection);

/** `enclosed field`, `detached method`, `enclosed field, as a logger (pino)`. */
export const describeTravel = ({ capture, packageValue: made }: CaptureNode): string =>
  [capture && describeCapture(capture), made && `${WAYS[made.way]} (${made.package})`].filter(Boolean).join(', ');

function describeCapture({ kind, fix, verdict }: ManifestCapture): string {
  if (verdict === 'rejected') return `rejected ${kind}`;
  if (kind === 'per-worker') return 'built per worker';
  return kind === 'import' ? 'imported by the worker' : `${HOW_IT_TRAVELS[fix]} ${kind}`;
}

/** `this.store`, `.socket` name `this.store`, `this.store.socket`. */
function fullPaths(chain: ChainStep[]): string[] {
  let path = '';
  return chain.map(({ step }) => (path = /^[.[]/.test(step) ? path + step : step));
}

function descend(from: CaptureNode, labels: string[]): CaptureNode {
  let node = from;
  for (const label of labels) {
    let child = node.children.find((candidate) => candidate.label === label);
    if (!child) node.children.push((child = createNode(label)));
    node = child;
  }
  return node;
}

const createNode = (label: string): CaptureNode => ({ label, diagnostics: [], children: [] });
