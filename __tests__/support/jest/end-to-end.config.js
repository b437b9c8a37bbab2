// `npm run test:end-to-end`: what `npm test` leaves out.
const all = require('../../../jest.config');
const END_TO_END = require('./end-to-end');

const testMatch = END_TO_END.map((start) => `${start}${start.endsWith('/') ? '**/' : ''}*.test.js`);

module.exports = { ...all, rootDir: '../../..', testMatch };
