/** Each state of a node sets `--tone` and `--tint`, which the graph, the legend and the badges share. */
export const STYLE = `
:root {
  color-scheme: light dark;
  --mono: ui-monospace, SFMono-Regular, Menlo, Consolas, 'DejaVu Sans Mono', monospace;
  --page: #f5f6f8; --card: #fff; --text: #1c2128; --faint: #57606a; --line: #d3d8de;
  --red: #c4212e; --amber: #8f5f00; --green: #1a7339; --blue: #0b62cc; --violet: #7845d6; --teal: #0d7480;
}
@media (prefers-color-scheme: dark) {
  :root {
    --page: #0f1318; --card: #181d25; --text: #e4e9ef; --faint: #9aa5b1; --line: #39424d;
    --red: #ff8078; --amber: #e3b341; --green: #56d06c; --blue: #6cb2ff; --violet: #c49bff; --teal: #4cc9d6;
  }
}
* { box-sizing: border-box; --tint: color-mix(in srgb, var(--tone, var(--faint)) 9%, var(--card)); }
.enclose { --tone: var(--blue); }
.detach { --tone: var(--violet); }
.reference { --tone: var(--teal); }
.copy, .unchecked, .ignored { --tone: var(--faint); }
.root { --tone: var(--text); }
.warned, .warn, [data-status='warned'] .badge { --tone: var(--amber); }
.rejected, .leads-to-rejected, .error, [data-status='rejected'] .badge { --tone: var(--red); }
[data-status='clean'] .badge { --tone: var(--green); }

body { max-width: 1240px; margin: 0 auto; padding: 24px 20px; background: var(--page); color: var(--text); font: 15px/1.5 system-ui, sans-serif; }
h1 { margin: 0; font-size: 24px; overflow-wrap: anywhere; }
code, pre { font: 13px/1.5 var(--mono); }
pre { margin: 8px 0; padding: 8px 12px; overflow-x: auto; border-radius: 6px; background: var(--page); tab-size: 4; }
header p, #shown { margin: 0 0 10px; color: var(--faint); }
#shown:empty { margin: 0; }

.legend { display: flex; flex-wrap: wrap; gap: 4px 16px; margin: 0; padding: 0; list-style: none; color: var(--faint); font-size: 13px; }
.legend li::before { content: ''; display: inline-block; width: 16px; height: 10px; margin-right: 6px; border: 1px solid var(--tone); border-radius: 3px; background: var(--tint); }
.legend .unchecked::before { border-style: dashed; }

form { position: sticky; top: 0; z-index: 1; display: flex; flex-wrap: wrap; gap: 8px; padding: 14px 0; background: var(--page); }
form label, input[type='search'] { padding: 6px 12px; border: 1px solid var(--line); border-radius: 6px; background: var(--card); color: inherit; font: inherit; }
input[type='search'] { flex: 1 1 300px; }
form label { cursor: pointer; white-space: nowrap; }
form label:has(:checked) { border-color: var(--blue); }
form input[type='radio'] { margin: 0 2px 0 0; }

article { margin-bottom: 16px; padding: 14px 18px; border: 1px solid var(--line); border-radius: 10px; background: var(--card); overflow-wrap: anywhere; content-visibility: auto; contain-intrinsic-size: auto 240px; }
.heading { display: flex; flex-wrap: wrap; align-items: baseline; gap: 2px 12px; }
h2 { margin: 0; font: 600 16px/1.5 var(--mono); }
h3 { margin: 12px 0 0; font-size: 14px; }
.heading code, h3 code, .left-behind, summary { color: var(--faint); }
.badge { margin-left: auto; padding: 1px 10px; border-radius: 12px; background: var(--tint); color: var(--tone); font-size: 13px; font-weight: 600; }
summary { cursor: pointer; font-size: 14px; }

.graph { margin: 14px 0 10px; padding-bottom: 4px; overflow-x: auto; }
svg { display: block; font-family: var(--mono); }
.edge { fill: none; stroke: var(--faint); stroke-linejoin: round; }
.edge.rejected { stroke: var(--red); stroke-width: 2; }
.node rect { fill: var(--tint); stroke: var(--tone); }
.node.leads-to-rejected rect { fill: var(--card); }
.node.rejected rect { stroke-width: 2; }
.node.unchecked rect { stroke-dasharray: 4 3; }
.node .label { fill: var(--text); font-size: 13px; font-weight: 600; }
.node.rejected .label { fill: var(--red); }
.node .detail { fill: var(--faint); font-size: 11px; }

.left-behind { margin: 10px 0; font-size: 14px; }
.left-behind code { margin-left: 4px; padding: 1px 6px; border: 1px solid var(--line); border-radius: 4px; }
.diagnostic { margin: 12px 0; padding: 2px 14px; border-left: 3px solid var(--tone); border-radius: 0 6px 6px 0; background: var(--tint); }
.diagnostic p { margin: 8px 0; }
.diagnostic pre { background: var(--card); }
.diagnostic .code { margin-right: 4px; color: var(--tone); font-weight: 600; }
`;
