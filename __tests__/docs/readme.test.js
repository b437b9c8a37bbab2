const { follow } = require('./follow');

follow('README.md');
