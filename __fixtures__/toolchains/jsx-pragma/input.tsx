/** @jsxRuntime classic */
/** @jsx h */
// A pragma counts only while it comes before every statement.
import { remote } from '../../support/remote';

const h = (tag: string, _props: unknown, ...children: unknown[]) => `<${tag}>${children.join('')}</${tag}>`;
const title = <b>total</b>;
export const main = () => remote((n: number) => <p>{title}: {n}</p>, 3);
