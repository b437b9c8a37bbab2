// Reads the figures in docs/performance.md, whose rows are those that `npm run bench` prints.
const RATIO = /([\d,.]+)× \(([\d,.]+)–([\d,.]+)\)/;
const HEADLINES = /(<!-- Written by "npm run pictures".*-->\n)[^]*?(\n<!-- End of the figures. -->)/;

function ratioIn(text) {
  const [match, ...numbers] = RATIO.exec(text) ?? [];
  if (!match) return undefined;
  const [ratio, lowest, highest] = numbers.map((number) => Number(number.replaceAll(',', '')));
  return { ratio, lowest, highest, shown: `${numbers[0]}×`, name: text.slice(0, text.indexOf(match)).trim() };
}

/** Gives a function from a row's name to the first figure of that name. */
function readFigures(page) {
  const rows = page.split('\n').map((line) => line.split('|').map((cell) => cell.trim()));
  return (name) => {
    const [, , , , measured, , peers = ''] =
      rows.find((cells) => cells[1] === `\`${name}\`` && RATIO.test(cells[4])) ?? [];
    if (!measured) throw new Error(`docs/performance.md has no measured ratio in a row named "${name}".`);
    return { ...ratioIn(measured), peers: peers.split(';').flatMap((peer) => ratioIn(peer) ?? []) };
  };
}

function withHeadlines(readme, figure) {
  if (!HEADLINES.test(readme)) throw new Error('README.md has lost the comments around its figures.');
  const of = (name) => figure(name).shown;
  const lines = [
    `- On CPU-bound work, \`pool.map\` takes ${of('map')} the time of a Piscina worker file that does the same.`,
    `- A small function is packed, unpacked and called at ${of('round-trip')} the rate of ts-closure-transform.`,
    `- A Babel build that sends no function takes ${of('rxjs')} its usual time. One that sends 2,000 takes ${of('cold')}, or ${of('warm')} once the analysis is cached.`,
  ];
  return readme.replace(HEADLINES, (_, start, end) => start + lines.join('\n') + end);
}

module.exports = { readFigures, withHeadlines };
