import { createHash } from 'node:crypto';
import { renderFrame } from '../../diagnostics/frame';
import { summariseChain } from '../../diagnostics/render';
import type { Diagnostic } from '../../diagnostics/types';
import { closureName } from '../../manifest/difference';
import type { ClosurePlan, Plan, ShippedCode } from '../../plan/types';
import { tally } from '../check/outcome';
import { count } from '../count';
import { allDiagnostics, type SourceReader } from '../project';
import { codeLines } from '../shipped-code';
import { FILTER_SCRIPT } from './filter';
import { drawGraph } from './graph';
import { Markup, markup } from './html';
import { STYLE } from './style';

const STATUSES = { rejected: 'Rejected', warned: 'Warnings', clean: 'Clean' };
type Status = keyof typeof STATUSES;

const LEGEND = {
  enclose: 'enclosed',
  detach: 'detached',
  copy: 'copied',
  reference: 'imported',
  unchecked: 'checked by pack',
  warned: 'warning',
  rejected: 'rejected',
};

interface Card {
  status: Status;
  content: Markup;
}

/** One page that loads nothing. Its policy lets only our own script and style run, whatever the sources hold. */
export function renderPage(projectName: string, plan: Plan, readSource: SourceReader): string {
  const cards = plan.closures.map((closure) => closureCard(closure, readSource));
  const groups = (Object.keys(STATUSES) as Status[]).map((status) => ({
    status,
    members: cards.filter((card) => card.status === status).map(({ content }) => content),
  }));
  const { errors, warnings } = tally(allDiagnostics(plan));
  const hash = (text: string): string => `'sha256-${createHash('sha256').update(text).digest('base64')}'`;
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src ${hash(STYLE)}; script-src ${hash(FILTER_SCRIPT)}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>What travels in ${projectName}</title>
<style>${new Markup(STYLE)}</style>
</head>
<body>
<header>
<h1>What travels in ${projectName}</h1>
<p>${count(plan.closures.length, 'closure')}, ${count(errors, 'error')}, ${count(warnings, 'warning')}</p>
<ul class="legend">${Object.entries(LEGEND).map(([name, text]) => markup`<li class="${name}">${text}</li>`)}</ul>
</header>
<form id="filter" role="search">
<input type="search" name="words" aria-label="Filter" placeholder="Filter by file, name, capture, type or code" autocomplete="off">
<label><input type="radio" name="status" value="" checked> All <b>${cards.length}</b></label>
${groups.map(({ status, members }) => markup`<label><input type="radio" name="status" value="${status}"> ${STATUSES[status]} <b>${members.length}</b></label>`)}
</form>
<main>
<p id="shown" role="status">${cards.length === 0 && 'This project ships no closure.'}</p>
${groups.map(({ members }) => members)}
</main>
<script>${new Markup(FILTER_SCRIPT)}</script>
</body>
</html>
`.text;
}

function closureCard(closure: ClosurePlan, readSource: SourceReader): Card {
  const { file, line, column, operator, captures, setup = [], leftBehind, diagnostics, code } = closure;
  const place = `${file}:${line}:${column}`;
  const { errors, warnings } = tally(diagnostics);
  const status = errors > 0 ? 'rejected' : warnings > 0 ? 'warned' : 'clean';
  const words = [
    ...[closure.id, place, operator, ...leftBehind, ...setup.map(({ label }) => label)],
    ...captures.flatMap(({ path, type }) => [path, type]),
    ...diagnostics.flatMap(({ code, chain }) => [code, summariseChain(chain)]),
  ];
  const content = markup`<article data-status="${status}" data-words="${words.join(' ').toLowerCase()}">
<div class="heading"><h2>${closureName(closure)}</h2> <code>${place}</code> <span class="badge">${STATUSES[status]}</span></div>
<div class="graph" tabindex="0">${drawGraph(closure)}</div>
${setup.length > 0 && markup`<p class="left-behind">Set-up ${setup.map((it) => markup`<code>${it.label}</code> at ${it.file}:${String(it.line)} `)}</p>`}
${leftBehind.length > 0 && markup`<p class="left-behind">Left behind ${leftBehind.map((path) => markup`<code>${path}</code> `)}</p>`}
${diagnostics.map((diagnostic) => describeDiagnostic(diagnostic, readSource))}
${code.length > 0 && markup`<details><summary>Code that travels</summary>${code.map(describeCode)}</details>`}
</article>
`;
  return { status, content };
}

function describeDiagnostic(diagnostic: Diagnostic, readSource: SourceReader): Markup {
  const { code, severity, ignored, message, chain, fix, file } = diagnostic;
  const frame = renderFrame(diagnostic, readSource(file), false);
  return markup`<section class="diagnostic ${ignored ? 'ignored' : severity}">
<p><code class="code">${code}${ignored && ' (ignored)'}</code> ${message}</p>
${frame && markup`<pre>${frame}</pre>`}
${chain.length > 1 && markup`<p><code>${summariseChain(chain)}</code></p>`}
<p><b>Fix:</b> ${fix}</p>
</section>`;
}

function describeCode(shipped: ShippedCode): Markup {
  const { label, path, file, line } = shipped;
  return markup`<h3>${path ? label : 'The closure'} <code>${file}:${line}</code></h3><pre>${codeLines(shipped).join('\n')}</pre>`;
}
