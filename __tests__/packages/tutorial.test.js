const { follow } = require('../docs/follow');
const { cleanUp, startRedis } = require('../engines/bullmq-support');

follow('docs/tutorial.md', async () => ({ suite: __dirname, env: { ENCLOSE_REDIS: (await startRedis()).url } }));
afterAll(cleanUp);
