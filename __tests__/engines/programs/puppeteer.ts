import { Socket } from 'node:net';
import puppeteer, { Puppeteer, type Page, type WebWorker } from 'puppeteer-core';
import { launchOptions } from './chromium';
import { report } from './report';
import { compare, HOSTILE } from './values';

declare global {
  var seed: number | undefined;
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

async function main(): Promise<void> {
  const k = new Map([['k', 40]]);
  const plus = (n: unknown): number => Number(n) + k.get('k')!;
  const attribute = 'data-role';
  Puppeteer.registerCustomQueryHandler('role', {
    queryOne: (root, value) => (root as Element).querySelector(`[${attribute}="${value}"]`),
    queryAll(_root, value) {
      return HOSTILE.map((text) => Object.assign(document.createElement(value), { title: text }));
    },
  });

  const browser = await puppeteer.launch(launchOptions);
  const page = await browser.newPage();
  await page.evaluateOnNewDocument((n) => void (globalThis.seed = plus(n)), 2);
  await page.goto('data:text/html,<title>Shop</title><ul><li data-role="first">1</li><li>2</li></ul>');
  const frame = page.mainFrame();
  const list = (await page.$('ul'))!;
  const valueOf = async (handle: Promise<{ jsonValue(): Promise<unknown> }>) => (await handle).jsonValue();

  await report({
    operators: async () => ({
      page: [
        await page.evaluate((n) => plus(n), 2),
        await valueOf(page.evaluateHandle(async () => plus(2))),
        await page.$eval('li + li', (li) => plus(li.textContent)),
        await page.$$eval('li', (items) => plus(items.length)),
        await valueOf(page.waitForFunction(() => plus(2))),
        await page.locator(() => plus(2)).wait(),
      ],
      frame: [
        await frame.evaluate(plus, 2),
        await valueOf(frame.evaluateHandle(() => plus(2))),
        await frame.$eval('li + li', (li) => plus(li.textContent)),
        await frame.$$eval('li', (items) => plus(items.length)),
        await valueOf(frame.waitForFunction(() => plus(2))),
        await frame.locator(() => plus(2)).wait(),
      ],
      handle: [
        await list.evaluate((ul) => plus(ul.children.length)),
        await valueOf(list.evaluateHandle((ul) => plus(ul.children.length))),
        await list.$eval('li + li', (li) => plus(li.textContent)),
        await list.$$eval('li', (items) => plus(items.length)),
      ],
      locator: [
        await page
          .locator('li + li')
          .filter((li) => plus(li.textContent) === 42)
          .map((li) => plus(li.textContent))
          .wait(),
      ],
    }),
    webWorker: async () => {
      const started = new Promise<WebWorker>((resolve) => page.once('workercreated', resolve));
      await page.evaluate(() => void new Worker(URL.createObjectURL(new Blob(['setInterval(() => {}, 1e3)']))));
      const worker = await started;
      return [await worker.evaluate(() => plus(2)), await valueOf(worker.evaluateHandle(() => plus(2)))];
    },
    initScripts: () => page.evaluate(() => globalThis.seed),
    selectorEngine: () => page.$eval('role/first', (li) => li.textContent),
    textInQueryHandler: async () => ({
      local: JSON.stringify(HOSTILE),
      shipped: await page.$$eval('role/p', (items) => JSON.stringify(items.map((p) => p.getAttribute('title')))),
    }),
    pageObject: () => new Shop(page).total(),
    frozen: () => page.evaluate(Object.freeze(() => plus(2)) as () => number),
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
