// Draws some of the benchmark's rows as bars, each a multiple of its baseline's time.
const { escapeText, svg } = require('./svg');

const GROUPS = {
  'Run time': {
    map: 'pool.map, against a Piscina worker file',
    'hot-loop': 'A hot loop on a worker, against plain code',
    records: 'Sending 100,000 records, against v8.serialize',
  },
  'Build time, against the same build with no plugin': {
    rxjs: 'rxjs, which sends nothing',
    cold: '2,000 closures, from cold',
    warm: '2,000 closures, with the analysis cached',
  },
};

const WIDTH = 820;
const BARS = { left: 330, width: 290, step: 22 };
const INK = { text: '#1f2328', ours: '#0969da', peer: '#afb8c1' };

const text = (x, y, words, more = '') =>
  `<text x="${x}" y="${y}" fill="${INK.text}"${more}>${escapeText(words)}</text>`;

function drawChart(figure) {
  const barsOf = (name) => [{ ...figure(name), name: 'enclose-ts' }, ...figure(name).peers];
  const names = Object.values(GROUPS).flatMap(Object.keys);
  const longest = Math.max(1, ...names.flatMap(barsOf).map(({ highest }) => highest));
  const lengthOf = (ratio) => Math.round((ratio / longest) * BARS.width);
  const xOf = (ratio) => BARS.left + lengthOf(ratio);

  const drawBar = ({ name, ratio, lowest, highest, shown }, y, colour) => [
    `<rect x="${BARS.left}" y="${y - 12}" width="${lengthOf(ratio)}" height="16" fill="${colour}"/>`,
    `<path d="M${xOf(1)} ${y - 15}v${BARS.step}" stroke="${INK.text}" stroke-dasharray="2"/>`,
    `<path d="M${xOf(lowest)} ${y - 4}H${xOf(highest)}" stroke="${INK.text}" stroke-width="2"/>`,
    text(xOf(Math.max(highest, 1)) + 8, y, `${shown} ${name}`),
  ];

  const elements = [];
  let y = 0;
  for (const [title, rows] of Object.entries(GROUPS)) {
    elements.push(text(16, (y += 30), title, ' font-weight="bold"'));
    for (const [name, label] of Object.entries(rows)) {
      elements.push(text(16, (y += 6) + BARS.step, label));
      barsOf(name).forEach((bar, index) =>
        elements.push(...drawBar(bar, (y += BARS.step), index ? INK.peer : INK.ours)),
      );
    }
  }
  const legend = 'Shorter is faster. The dotted line is the baseline, and the solid line spans the rounds.';
  elements.push(text(16, (y += 34), legend, ' opacity="0.7"'));
  return svg({ width: WIDTH, height: y + 16, background: '#ffffff', font: 'Helvetica, Arial, sans-serif' }, elements);
}

module.exports = { drawChart };
