import type { OperatorDescription } from '../plan/types';

// Only what Beam calls on a worker. `accumulatorCoder`, `windowCoder` and the like run on the sender.
const DO_FN = ['startBundle', 'process', 'finishBundle'];
const COMBINE_FN = ['createAccumulator', 'addInput', 'mergeAccumulators', 'extractOutput'];
const WINDOW_FN = ['assignWindows'];

const OPERATORS: OperatorDescription[] = [
  { name: 'PCollection.map', closures: [0] },
  { name: 'PCollection.flatMap', closures: [0] },
  { name: 'parDo', closures: [0], methods: DO_FN },
  { name: 'partition', closures: [0] },
  { name: 'assignTimestamps', closures: [0] },
  { name: 'windowInto', closures: [0], methods: WINDOW_FN },
  { name: 'binaryCombineFn', closures: [0] },
  { name: 'assertContentsSatisfies', closures: [0] },

  // Shuffles. A key is its closure's result.
  { name: 'groupBy', closures: [0], sends: ['result', 'elements'] },
  { name: 'GroupBy', closures: [0], sends: ['result', 'elements'] },
  { name: 'coGroupBy', closures: [0], sends: ['result'] },
  { name: 'combinePerKey', closures: [0], methods: COMBINE_FN, sends: ['elements'] },
  { name: 'countPerElement', sends: ['elements'] },
  { name: 'groupByKey', sends: ['elements'] },
  { name: 'groupGlobally', sends: ['elements'] },
  { name: 'reshuffle', sends: ['elements'] },

  // These shuffle what they extract from an element, not the element.
  ...['GroupBy', 'GroupGlobally', 'GroupByAndCombine'].map((owner): OperatorDescription => ({
    name: `${owner}.combining`,
    closures: [0, 1],
    methods: COMBINE_FN,
    sends: ['result'],
  })),
];

export const BEAM: OperatorDescription[] = OPERATORS.map((operator) => ({
  module: 'apache-beam',
  ...operator,
  ...(operator.closures && { as: 'source' }),
}));
