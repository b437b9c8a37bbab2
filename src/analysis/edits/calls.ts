// What the operator calls need in their own files.
import ts from 'typescript';
import type { SourceOptions } from '../../runtime/format/definition';
import type { CallImports } from '../describe/reach/page-imports';
import type { OperatorCall } from '../operators/calls';
import { unwrap } from '../syntax/nodes';
import { hasEffects } from '../syntax/roles';
import type { FileEdits } from './file-edits';

/** A closure whose fields are copied, one that goes to an engine as source, and a call whose page needs packages. */
export type CallFinding =
  | { kind: 'enclosed'; node: ts.Node }
  | { kind: 'source'; node: ts.Node; value: SourceOptions }
  | { kind: 'page'; node: ts.Node; value: CallImports[1] };

/** The call has not happened until its last argument is evaluated, and that may still change a capture. */
const isFollowedByEffects = ({ call }: OperatorCall, closure: ts.Expression): boolean =>
  call.arguments!.slice(call.arguments!.indexOf(closure) + 1).some(hasEffects);

function findingsOf(site: OperatorCall, closure: ts.Expression): CallFinding[] {
  const { as, imports, methods, marksOnly } = site.operator;
  const [node, lazy] = [unwrap(closure), isFollowedByEffects(site, closure)];
  const value: SourceOptions = {
    ...(imports === false && { imports }),
    ...(methods && { methods }),
    ...(lazy && { lazy }),
  };
  return [
    ...(site.isDirect && as === 'source' ? [{ kind: 'source', node, value } as const] : []),
    ...(marksOnly || lazy ? [] : [{ kind: 'enclosed', node } as const]),
  ];
}

export const findingsAtCalls = (calls: OperatorCall[], pageImports: CallImports[]): CallFinding[] => [
  ...calls.flatMap((site) => site.closures.flatMap((it) => (ts.isSpreadElement(it) ? [] : findingsOf(site, it)))),
  ...pageImports.map(([node, value]): CallFinding => ({ kind: 'page', node, value })),
];

export function wrapForEngine(edits: FileEdits, closure: ts.Node, options: SourceOptions): void {
  edits.wrap(closure, 'source(', Object.keys(options).length > 0 ? `, ${JSON.stringify(options)})` : ')');
}
