import './process.mjs';
import assert from 'assert';

export default assert.strict;
