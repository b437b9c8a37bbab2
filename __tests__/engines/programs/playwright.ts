import { Socket } from 'node:net';
import { chromium, selectors, type Page } from 'playwright-core';
import { launchOptions } from './chromium';
import { report } from './report';
import { compare } from './values';

declare global {
  var seeds: number[] | undefined;
}

class Shop {
  readonly socket = new Socket();
  private selector = 'li';
  #rate = 10;
  constructor(private readonly page: Page) {}
  private price(item: Element): number {
    return Number(item.textContent) * this.#rate;
  }
  total(): Promise<number> {
    return this.page.evaluate(() =>
      [...document.querySelectorAll(this.selector)].reduce((sum, li) => sum + this.price(li), 0),
    );
  }
}

const inPage = <R>(page: Page, fn: () => R): Promise<R> => page.evaluate(fn);

async function main(): Promise<void> {
  const k = new Map([['k', 40]]);
  const plus = (n: unknown): number => Number(n) + k.get('k')!;
  const attribute = 'data-role';
  await selectors.register('role2', () => ({
    query: (root: Element, value: string) => root.querySelector(`[${attribute}="${value}"]`),
    queryAll: (root: Element, value: string) => [...root.querySelectorAll(`[${attribute}="${value}"]`)],
  }));

  const browser = await chromium.launch(launchOptions);
  const context = await browser.newContext();
  await context.addInitScript(() => void (globalThis.seeds ??= []).push(plus(1)));
  const page = await context.newPage();
  await page.addInitScript((n) => void (globalThis.seeds ??= []).push(plus(n)), 2);
  await page.goto('data:text/html,<title>Shop</title><ul><li data-role="first">1</li><li>2</li></ul>');
  const frame = page.mainFrame();
  const list = (await page.$('ul'))!;
  const last = page.locator('li').last();
  const valueOf = async (handle: Promise<{ jsonValue(): Promise<unknown> }>) => (await handle).jsonValue();

  await report({
    operators: async () => ({
      page: [
        await page.evaluate((n) => plus(n), 2),
        await valueOf(page.evaluateHandle(async () => plus(2))),
        await page.$eval('li + li', (li) => plus(li.textContent)),
        await page.$$eval('li', (items) => plus(items.length)),
        await valueOf(page.waitForFunction(() => plus(2))),
      ],
      frame: [
        await frame.evaluate(plus, 2),
        await valueOf(frame.evaluateHandle(() => plus(2))),
        await frame.$eval('li + li', (li) => plus(li.textContent)),
        await frame.$$eval('li', (items) => plus(items.length)),
        await valueOf(frame.waitForFunction(() => plus(2))),
      ],
      handle: [
        await list.evaluate((ul) => plus(ul.children.length)),
        await valueOf(list.evaluateHandle((ul) => plus(ul.children.length))),
        await list.$eval('li + li', (li) => plus(li.textContent)),
        await list.$$eval('li', (items) => plus(items.length)),
      ],
      locator: [
        await last.evaluate((li) => plus(li.textContent)),
        await valueOf(last.evaluateHandle((li) => plus(li.textContent))),
        await page.locator('li').evaluateAll((items) => plus(items.length)),
        await last.waitForFunction((li) => plus(li.textContent) === 42).then(() => 42),
      ],
    }),
    webWorker: async () => {
      const started = page.waitForEvent('worker');
      await page.evaluate(() => void new Worker(URL.createObjectURL(new Blob(['setInterval(() => {}, 1e3)']))));
      const worker = await started;
      return [await worker.evaluate(() => plus(2)), await valueOf(worker.evaluateHandle(() => plus(2)))];
    },
    initScripts: () => page.evaluate(() => globalThis.seeds?.sort()),
    selectorEngine: () => page.locator('role2=first').textContent(),
    pageObject: () => new Shop(page).total(),
    wrapper: () => inPage(page, () => plus(2)),
    globals: () => page.evaluate(() => [plus(2), document.title, typeof process, typeof Buffer]),
    handleArgument: () => page.evaluate((ul) => plus(ul.children.length), list),
    values: () => compare((closure) => page.evaluate(closure)),
    untypedHandle: () => {
      const hidden: unknown = list;
      return page.evaluate(() => String(hidden));
    },
  });
  await browser.close();
}

void main();
