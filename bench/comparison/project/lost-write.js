// A file of its own, since a build that rejects this closure rejects all of its file.
module.exports = [
  {
    title: "Adds to the sender's counter, which no other thread can do",
    /** @param {(fn: import('enclose-ts').Shippable<(n: number) => number>, n: number) => Promise<number>} run */
    async go(run) {
      let total = 0;
      await run((n) => (total += n), 5);
      return total;
    },
  },
];
