import humanizeDuration from 'humanize-duration';
import { remote } from '../remote';

const inGerman = humanizeDuration.humanizer({ language: 'de', largest: 2 });

export const main = () => remote(() => inGerman(97_320_000));
