import * as t from 'io-ts';
import { remote } from '../remote';

const Point = t.intersection([t.type({ x: t.number, y: t.number }), t.partial({ label: t.string })]);

export const main = () => remote(() => [Point.is({ x: 1, y: 2 }), Point.decode({ x: 'a' })._tag, Point.name]);
