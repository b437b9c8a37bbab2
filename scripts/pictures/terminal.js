// Draws a command's coloured output as a terminal would.
const { escapeText, svg } = require('./svg');

const COLUMNS = 100;
const CELL = { width: 7.9, height: 19 };
const MARGIN = 16;
const COLOURS = {
  31: '#ff7b72',
  32: '#7ee787',
  33: '#e3b341',
  34: '#79c0ff',
  35: '#d2a8ff',
  36: '#76e3ea',
  90: '#8b949e',
};
const ESCAPE = new RegExp(`${String.fromCharCode(27)}\\[(\\d+)m`);

function restyle(style, code) {
  if (code in COLOURS || code === '39') return { ...style, colour: COLOURS[code] };
  if (code === '1' || code === '2' || code === '22') return { ...style, weight: code };
  return code === '0' ? {} : style;
}

function attributesOf({ colour, weight }) {
  const fill = colour ?? (weight === '2' ? COLOURS[90] : '#e6edf3');
  return `fill="${fill}"${weight === '1' ? ' font-weight="bold"' : ''}`;
}

/** Lines of `{ text, style }`, wrapped between words. */
function layOut(output) {
  const lines = [[]];
  let style = {};
  output.split(ESCAPE).forEach((part, index) => {
    if (index % 2 === 1) return void (style = restyle(style, part));
    for (const word of part.match(/\n|[^\s]+| +/g) ?? []) {
      const used = lines.at(-1).reduce((sum, { text }) => sum + text.length, 0);
      if (word === '\n') lines.push([]);
      else if (word.trim() && used + word.length > COLUMNS) lines.push([{ text: `  ${word}`, style }]);
      else if (lines.at(-1).at(-1)?.style === style) lines.at(-1).at(-1).text += word;
      else lines.at(-1).push({ text: word, style });
    }
  });
  return lines;
}

function drawTerminal(output) {
  const lines = layOut(output.trimEnd());
  const size = { width: COLUMNS * CELL.width + 2 * MARGIN, height: lines.length * CELL.height + 2 * MARGIN };
  const drawn = lines.map((runs, index) => {
    const spans = runs.map(({ text, style }) => `<tspan ${attributesOf(style)}>${escapeText(text)}</tspan>`);
    return `<text x="${MARGIN}" y="${MARGIN + 14 + index * CELL.height}" xml:space="preserve">${spans.join('')}</text>`;
  });
  return svg({ ...size, background: '#0d1117', font: 'Menlo, Consolas, DejaVu Sans Mono, monospace' }, drawn);
}

module.exports = { drawTerminal };
