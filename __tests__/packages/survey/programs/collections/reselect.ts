import { createSelector } from 'reselect';
import { remote } from '../remote';
const total = createSelector([(s: { items: number[] }) => s.items], (items) => items.reduce((a, b) => a + b, 0));
total({ items: [1] });
export const main = () => remote(() => total({ items: [2, 3] }));
