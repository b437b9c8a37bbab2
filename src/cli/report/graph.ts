// Draws a capture tree as SVG, left to right. The font is monospaced, so widths are known without a browser.
import type { ClosurePlan } from '../../plan/types';
import { type CaptureNode, captureTree, describeTravel, isRejected, leadsToRejection } from '../capture-tree';
import { type Markup, markup } from './html';

const BOX_HEIGHT = 42;
const ROW_HEIGHT = 52;
const COLUMN_GAP = 40;
const PADDING = 10;
const LABEL = { characterWidth: 7.9, maxLength: 34 };
const DETAIL = { characterWidth: 6.7, maxLength: 42 };

interface Box {
  label: string;
  detail: string;
  className: string;
  onRejectedPath: boolean;
  depth: number;
  children: Box[];
  row: number;
}

export function drawGraph(closure: ClosurePlan): Markup {
  const children = captureTree(closure).map((node) => toBox(node, 1));
  const detail = children.length > 0 ? closure.operator : `${closure.operator} · no captures`;
  const root: Box = { label: 'closure', detail, className: 'root', onRejectedPath: false, depth: 0, children, row: 0 };
  const rows = assignRows(root, 0);
  const boxes = flatten(root);

  const widths: number[] = [];
  for (const box of boxes) widths[box.depth] = Math.max(widths[box.depth] ?? 0, boxWidth(box));
  const lefts = [0];
  for (const width of widths) lefts.push(lefts.at(-1)! + width + COLUMN_GAP);

  const edges = boxes
    .flatMap((parent) => parent.children.map((child) => ({ parent, child })))
    // Siblings' edges overlap, and the last one drawn shows.
    .sort((a, b) => Number(a.child.onRejectedPath) - Number(b.child.onRejectedPath))
    .map(({ parent, child }) => drawEdge(parent, child, lefts[child.depth]));
  const nodes = boxes.map((box) => drawBox(box, lefts[box.depth], widths[box.depth]));
  // One more pixel all round, for the strokes.
  const width = lefts.at(-1)! - COLUMN_GAP + 2;
  const height = (rows - 1) * ROW_HEIGHT + BOX_HEIGHT + 2;
  return markup`<svg role="group" aria-label="Capture graph" width="${width}" height="${height}" viewBox="-1 -1 ${width} ${height}">${edges}${nodes}</svg>`;
}

function toBox(node: CaptureNode, depth: number): Box {
  const { label, type } = node;
  const onRejectedPath = leadsToRejection(node);
  return {
    label: isRejected(node) ? `✕ ${label}` : label,
    detail: [describeTravel(node), type].filter(Boolean).join(' · '),
    className: classify(node),
    onRejectedPath,
    depth,
    children: node.children.map((child) => toBox(child, depth + 1)),
    row: 0,
  };
}

function classify(node: CaptureNode): string {
  if (isRejected(node)) return 'rejected';
  if (leadsToRejection(node)) return 'leads-to-rejected';
  if (node.diagnostics.some(({ ignored }) => !ignored)) return 'warned';
  if (node.capture?.verdict === 'unchecked') return 'unchecked';
  return node.capture?.fix ?? 'copy';
}

/** A box stands level with its first child, so that a tall tree still starts at the top. Returns the next free row. */
function assignRows(box: Box, row: number): number {
  box.row = row;
  return box.children.length === 0 ? row + 1 : box.children.reduce((next, child) => assignRows(child, next), row);
}

const flatten = (box: Box): Box[] => [box, ...box.children.flatMap(flatten)];

function shorten(text: string, maxLength: number): string {
  const characters = [...text];
  return characters.length > maxLength ? `${characters.slice(0, maxLength - 1).join('')}…` : text;
}

function boxWidth({ label, detail }: Box): number {
  // Ideographs and emoji take two cells.
  const measure = (text: string, { characterWidth, maxLength }: typeof LABEL): number =>
    shorten(text, maxLength).replace(/[\u2e80-\u{10ffff}]/gu, '--').length * characterWidth;
  return Math.ceil(Math.max(measure(label, LABEL), measure(detail, DETAIL))) + 2 * PADDING;
}

function drawEdge(parent: Box, child: Box, childLeft: number): Markup {
  const [from, to] = [parent, child].map(({ row }) => row * ROW_HEIGHT + BOX_HEIGHT / 2);
  const bend = from === to ? '' : `h${COLUMN_GAP / 2 - 4} V${to - 8} q0 8 8 8`;
  const className = child.onRejectedPath ? 'edge rejected' : 'edge';
  return markup`<path class="${className}" d="M${childLeft - COLUMN_GAP} ${from} ${bend} H${childLeft} m-6 -4 l6 4 l-6 4"/>`;
}

function drawBox({ label, detail, className, row }: Box, left: number, width: number): Markup {
  return markup`<g class="node ${className}" transform="translate(${left} ${row * ROW_HEIGHT})">
<title>${label}\n${detail}</title><rect width="${width}" height="${BOX_HEIGHT}" rx="6"/>
<text class="label" x="${PADDING}" y="${detail ? 18 : 25}">${shorten(label, LABEL.maxLength)}</text>
<text class="detail" x="${PADDING}" y="33">${shorten(detail, DETAIL.maxLength)}</text></g>`;
}
