require('gauge§').register('auto', (x) => x + 200);
