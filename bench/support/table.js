const os = require('node:os');

const HEADER = `| Row | Work | Target | Measured | Medians | Peers |\n|${' --- |'.repeat(6)}`;

const digits = (value) => Number(value.toPrecision(3)).toLocaleString('en-US', { maximumFractionDigits: 6 });

function formatLine(name, { work, atMost, atLeast, percent, unit = 'ms', result, peers = {} }) {
  const show = (ratio) => (percent ? digits(ratio * 100) : ratio < 100 ? ratio.toFixed(2) : digits(ratio));
  const sign = percent ? '%' : '×';
  const withSpread = ({ ratio, lowest, highest }) => `${show(ratio)}${sign} (${show(lowest)}–${show(highest)})`;
  const met = atLeast ? result.ratio >= atLeast : result.ratio <= atMost;
  const cells = [
    `\`${name}\``,
    work,
    `${atLeast ? '≥' : '≤'} ${(atLeast ?? atMost) * (percent ? 100 : 1)}${sign}`,
    `${withSpread(result)}${met ? '' : ', **missed**'}`,
    `${digits(result.value)} / ${digits(result.baseline)} ${unit}`,
    Object.entries(peers)
      .flatMap(([peer, figure]) => (figure ? `${peer} ${withSpread(figure)}` : []))
      .join('; '),
  ];
  return `| ${cells.join(' | ')} |`;
}

function describeMachine({ clock }) {
  const memory = `${Math.round(os.totalmem() / 2 ** 30)} GiB`;
  const machine = `${os.availableParallelism()} cores of ${os.cpus()[0].model}, ${memory}, ${os.type()} ${os.arch()}`;
  return `${clock === 'ms' ? 'Elapsed' : 'CPU'} time on ${machine}, Node ${process.versions.node}.`;
}

module.exports = { describeMachine, formatLine, HEADER };
