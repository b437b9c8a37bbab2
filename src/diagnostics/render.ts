import picocolors from 'picocolors';
import { renderFrame } from './frame';
import { printable } from './printable';
import type { ChainStep, Diagnostic } from './types';

type Colors = ReturnType<typeof picocolors.createColors>;

/** The text of a diagnostic, the same in every host: heading, code frame, message, chain and fix. */
export function renderDiagnostic(
  diagnostic: Diagnostic,
  sourceText: string,
  { color = false }: { color?: boolean } = {},
): string {
  const colors = picocolors.createColors(color);
  const { code, severity, file, line, column, message, chain, fix } = diagnostic;
  const heading = severity === 'error' ? colors.red(`error[${code}]`) : colors.yellow(`warning[${code}]`);
  return [
    `${colors.bold(heading)} ${printable(file)}:${line}:${column}`,
    renderFrame(diagnostic, sourceText, color),
    `  ${colors.bold(printable(message))}`,
    ...renderChain(chain, colors),
    `  ${colors.green('Fix:')} ${printable(fix)}`,
  ]
    .filter(Boolean)
    .join('\n');
}

/** The chain on one line: `this.flush → this.store → .socket: Socket`. */
export function summariseChain(chain: ChainStep[]): string {
  const type = chain.at(-1)?.type;
  return chain.map(({ step }) => step).join(' → ') + (type ? `: ${type}` : '');
}

function renderChain(chain: ChainStep[], colors: Colors): string[] {
  const rows = chain.map(({ step, file, line, type }, index) => ({
    step: printable(index === 0 ? step : `→ ${step}`),
    place: printable(file && line ? `${file}:${line}` : (file ?? '')),
    type: printable(type ?? ''),
  }));
  const stepWidth = Math.max(...rows.map(({ step }) => step.length));
  const placeWidth = Math.max(...rows.map(({ place }) => place.length));
  return rows.map(({ step, place, type }) => {
    const columns = [step.padEnd(stepWidth)];
    if (placeWidth > 0) columns.push(colors.dim(type ? place.padEnd(placeWidth) : place));
    if (type) columns.push(colors.cyan(type));
    return `    ${columns.join('   ')}`.trimEnd();
  });
}
