require('./index').configure({ locale: 'de' });
