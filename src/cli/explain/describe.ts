import picocolors from 'picocolors';
import { printable } from '../../diagnostics/printable';
import { renderDiagnostic } from '../../diagnostics/render';
import { closureName } from '../../manifest/difference';
import type { ClosurePlan, ShippedCode } from '../../plan/types';
import { type CaptureNode, captureTree, describeTravel, isRejected, leadsToRejection } from '../capture-tree';
import { codeLines } from '../shipped-code';

type Colors = ReturnType<typeof picocolors.createColors>;

interface Row {
  branch: string;
  node: CaptureNode;
}

export function describeClosure(
  closure: ClosurePlan,
  sourceText: string,
  show: { color: boolean; code: boolean },
): string {
  const colors = picocolors.createColors(show.color);
  const section = (title: string, lines: string[]): string[] =>
    lines.length > 0 ? ['', `  ${colors.bold(title)}`, ...lines.map((line) => `    ${line}`.trimEnd())] : [];

  const { file, line, column, operator, setup = [], leftBehind, diagnostics, code } = closure;
  const tree = describeTree(captureTree(closure), colors);
  const rendered = diagnostics.flatMap((diagnostic) => [
    ...(diagnostic.ignored ? [colors.dim('Silenced by enclose-ignore:')] : []),
    ...renderDiagnostic(diagnostic, sourceText, show).split('\n'),
  ]);
  return [
    `${colors.bold(printable(closureName(closure)))}  ${printable(`${file}:${line}:${column}  shipped by ${operator}`)}`,
    ...section('Captures', tree.length > 0 ? tree : ['none']),
    ...section(
      'Set-up',
      setup.map((it) => printable(`${it.label}  ${it.file}:${it.line}`)),
    ),
    ...section('Left behind', leftBehind.map(printable)),
    ...section('Code that travels', show.code ? code.flatMap((shipped) => describeCode(shipped, colors)) : []),
    ...section('Diagnostics', rendered),
  ].join('\n');
}

function describeTree(nodes: CaptureNode[], colors: Colors): string[] {
  const rows = flatten(nodes, '');
  const nameWidth = Math.max(...rows.map(({ branch, node }) => branch.length + node.label.length));
  const travelWidth = Math.max(...rows.map(({ node }) => describeTravel(node).length));
  return rows.map(({ branch, node }) => {
    const name = printable(node.label).padEnd(nameWidth - branch.length);
    const notes: string[] = node.diagnostics.map(({ code, ignored }) => (ignored ? `${code}, ignored` : code));
    if (node.capture?.verdict === 'unchecked') notes.push('checked by pack');
    return [
      colors.dim(branch) + (leadsToRejection(node) ? colors.red(name) : name),
      describeTravel(node).padEnd(travelWidth),
      colors.cyan(printable(node.type ?? '')),
      notes.length > 0 ? (isRejected(node) ? colors.red : colors.yellow)(`[${notes.join(', ')}]`) : '',
    ].join('  ');
  });
}

function flatten(nodes: CaptureNode[], trunk: string): Row[] {
  return nodes.flatMap((node, index) => {
    const last = index === nodes.length - 1;
    return [
      { branch: trunk + (last ? '└─ ' : '├─ '), node },
      ...flatten(node.children, trunk + (last ? '   ' : '│  ')),
    ];
  });
}

function describeCode(shipped: ShippedCode, colors: Colors): string[] {
  const { label, path, file, line } = shipped;
  const heading = colors.dim(printable(`// ${path ? label : 'the closure'}, ${file}:${line}`));
  return [heading, ...codeLines(shipped).map(printable)];
}
