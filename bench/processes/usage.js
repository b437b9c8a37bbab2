/** The time that this process has taken so far. */
function usage() {
  const { user, system } = process.cpuUsage();
  return { ms: performance.now(), cpuMs: (user + system) / 1000 };
}

function usageSince(before) {
  const { ms, cpuMs } = usage();
  return { ms: ms - before.ms, cpuMs: cpuMs - before.cpuMs };
}

module.exports = { usage, usageSince };
