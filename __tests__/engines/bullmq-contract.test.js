// The scenarios of the threads pool, unchanged, with another import.
const { buildScenarios, CONTRACT, testScenarios } = require('./threads/scenarios');
const { cleanUp, SECRET, startRedis, startWorker } = require('./bullmq-support');

const FILES = [...CONTRACT, 'setup', 'share'];

let setting;

beforeAll(async () => {
  const project = buildScenarios(FILES);
  const { url } = await startRedis();
  await startWorker(url, { flags: ['--threads', '2', '--root', __dirname] });
  setting = { project, entry: 'enclose-ts/bullmq', options: { redis: url, secret: SECRET } };
});

afterAll(async () => {
  await cleanUp();
  setting?.project.remove();
});

testScenarios(FILES, () => setting);
