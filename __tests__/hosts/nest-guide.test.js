const path = require('node:path');
const { follow } = require('../docs/follow');

follow('docs/guides/nestjs.md', () => ({ suite: path.join(__dirname, 'toolchains/nest') }));
