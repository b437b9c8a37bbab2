const { follow } = require('../docs/follow');
const { cleanUp, startRedis } = require('./bullmq-support');

follow('docs/guides/production.md', async () => ({ env: { ENCLOSE_REDIS: (await startRedis()).url } }));
afterAll(cleanUp);
