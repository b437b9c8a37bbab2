import Decimal from 'decimal.js';
import { camelCase } from 'lodash';
import { chunk } from 'lodash-es';
import { Shape } from 'shapes';
import { hostname } from 'needs-node';
import { toSource } from 'enclose-ts';
import { openPage } from './open-page';
import { report } from './report';

class Square extends Shape {
  sides = 4;
  /** Nothing calls these in the page. */
  host(): string {
    return hostname();
  }
  title(): string {
    return camelCase('a square');
  }
}

const pairs = (list: number[]): number[][] => chunk(list, 2);

async function main(): Promise<void> {
  const { page, close } = await openPage();
  const inPage = <R>(fn: () => R): Promise<R> => page.evaluate(fn);
  const sources: string[] = [];
  const sizeOf = async (send: () => Promise<unknown>): Promise<number> => (await send(), sources.at(-1)!.length);
  const spy = { evaluate: async (fn: unknown) => void sources.push(String(fn)) } as unknown as typeof page;
  await page.setContent(`<meta http-equiv="Content-Security-Policy" content="script-src 'none'"><p>foo bar</p>`);
  const tools = new Map([['chunk', chunk]]);

  await report({
    commonJs: () => page.$eval('p', (p) => camelCase(p.textContent!)),
    module: () => page.evaluate(() => pairs([1, 2, 3])),
    dual: () => page.evaluate(() => new Decimal('0.1').plus('0.2').toString()),
    subclass: () => page.evaluate(() => new Square().describe()),
    held: () => page.evaluate(() => tools.get('chunk')!([1, 2], 1)),
    wrapper: () => inPage(() => camelCase('in a wrapper')),
    globals: async () => {
      await page.evaluate(() => void Object.assign(window, { define: Object.assign(() => 0, { amd: {} }) }));
      const before = await page.evaluate(() => Object.keys(window));
      await page.evaluate(() => camelCase(new Decimal(1).toString()));
      return (await page.evaluate(() => Object.keys(window))).filter((key) => !before.includes(key));
    },
    sizes: async () => ({
      none: await sizeOf(() => spy.evaluate(() => document.title)),
      plain: toSource(() => document.title).length,
      shaken: await sizeOf(() => spy.evaluate(() => chunk([1], 1))),
      idle: await sizeOf(() => spy.evaluate(() => new Square().sides)),
    }),
  });
  await close();
}

void main();
