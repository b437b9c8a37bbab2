// With no earlier run to go by, jest starts the largest files first. These are small, and would be left running alone.
const { default: Sequencer } = require('@jest/test-sequencer');

const LONGEST = /(?:fixtures|install|caches|watch|differential|language|survey|tutorial|guide|faults)\.test\.js$/;

module.exports = class extends Sequencer {
  async sort(tests) {
    const isLong = ({ path }) => Number(LONGEST.test(path));
    return (await super.sort(tests)).sort((one, other) => isLong(other) - isLong(one));
  }
};
