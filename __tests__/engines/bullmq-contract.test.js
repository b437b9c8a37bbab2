// The scenarios of the threads pool, unchanged, with another import.
const { buildScenarios, CONTRACT, testScenarios } = require('../threads/scenarios');
const { cleanUp, SECRET, startRedis, startWorker } = require('./bullmq-support');

let setting;

beforeAll(async () => {
  const project = buildScenarios(CONTRACT);
  const { url } = await startRedis();
  await startWorker(url, { flags: ['--threads', '2', '--root', __dirname] });
  setting = { project, entry: 'enclose-ts/bullmq', options: { redis: url, secret: SECRET } };
});

afterAll(async () => {
  await cleanUp();
  setting?.project.remove();
});

testScenarios(CONTRACT, () => setting);
