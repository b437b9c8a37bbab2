import { IntlMessageFormat } from 'intl-messageformat';
import { remote } from '../remote';

const photos = new IntlMessageFormat('{n, plural, =0 {no photos} one {# photo} other {# photos}}', 'en');
photos.format({ n: 2 });

export const main = () => remote(() => [0, 1, 1000].map((n) => photos.format({ n })));
