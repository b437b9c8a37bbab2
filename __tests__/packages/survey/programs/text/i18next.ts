import i18next from 'i18next';
import { remote } from '../remote';
const i18n = i18next.createInstance();
void i18n.init({ lng: 'de', initAsync: false, resources: { de: { translation: { hi: 'Hallo {{n}}' } } } });
export const main = () => remote(() => i18n.t('hi', { n: 'Ada' }));
