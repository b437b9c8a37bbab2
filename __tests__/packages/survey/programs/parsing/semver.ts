import semver from 'semver';
import { remote } from '../remote';

const supported = new semver.Range('>=1.2 <3');
const current = semver.parse('2.1.0-beta.1')!;

export const main = () => remote(() => [supported.test('2.0.0'), current.compare('2.1.0'), current.prerelease]);
