import picomatch from 'picomatch';
import { remote } from '../remote';

const isSource = picomatch(['src/**/*.ts'], { ignore: '**/*.test.ts' });

export const main = () => remote(() => ['src/a/b.ts', 'src/a.test.ts', 'b.ts'].filter((file) => isSource(file)));
