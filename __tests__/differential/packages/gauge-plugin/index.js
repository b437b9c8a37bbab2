exports.plugin = (gauge) => gauge.register('plugin', (x) => x + 100);
