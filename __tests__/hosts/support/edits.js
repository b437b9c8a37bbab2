// A small project, and edits that each change the plan of a file which they do not touch.
const { projectFiles } = require('../../support/fixtures');
const { probe } = require('./probes');

const job = (closure) => `import { remote } from '../support/remote';
import { scale } from './helper';
import type { Box } from './types';

const box = JSON.parse('{ "value": 5 }') as Box;
export const main = async () => [scale(1), await remote(${closure})];
`;

const TYPES = 'export interface Box { value: number }\n';
const JOB = probe('job', job('() => [box.value]'));

const FILES = {
  ...projectFiles([JOB]),
  'src/job/helper.ts': 'export function scale(n: number) { return n * 3; }\n',
  'src/job/types.ts': TYPES,
};

const REJECTION = 'error[unserializable-capture] src/job/input.ts:6:';
const withRules = (rules) => ({ 'enclose.config.json': { ...JSON.parse(FILES['enclose.config.json']), rules } });

/** Each has the result that a cold build would give, or the text of its error. */
const STEPS = [
  { name: 'the first build', edit: {}, value: [3, [5]] },
  {
    name: 'a closure starts to use an unchanged file',
    edit: { 'src/job/input.ts': job('() => [box.value, scale(2)]') },
    value: [3, [5, 6]],
  },
  {
    name: 'a type makes a capture illegal',
    edit: { 'src/job/types.ts': "export interface Box { value: import('node:net').Socket }\n" },
    error: REJECTION,
  },
  { name: 'a rule allows it', edit: withRules({ 'unserializable-capture': 'off' }), value: [3, [5, 6]] },
  { name: 'the rule is taken back', edit: withRules({}), error: REJECTION },
  { name: 'the type is mended', edit: { 'src/job/types.ts': TYPES }, value: [3, [5, 6]] },
];

module.exports = { FILES, JOB, STEPS };
