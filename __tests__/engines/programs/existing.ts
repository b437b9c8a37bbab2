// Page code as people write it without this package. The test puts either engine in the place of `open-page`.
import type { Stats } from 'node:fs';
import { openPage } from './open-page';
import { report } from './report';

declare const app: { version: number; visits: number[] };
declare global {
  interface Window {
    clicks: number;
  }
}

interface Row {
  id: number;
  size?: Stats['size'];
}

function title(): string {
  return document.title;
}

const helpers = {
  count(selector: string): number {
    return document.querySelectorAll(selector).length;
  },
  async later(): Promise<string> {
    return 'later';
  },
};

class Probes {
  static width(): string {
    return typeof innerWidth;
  }
  height(): string {
    return typeof innerHeight;
  }
}

async function main(): Promise<void> {
  const { page, close } = await openPage();
  await page.setContent('<title>Old</title><p>a</p><p>b</p><script>var app = { version: 3, visits: [] }</script>');
  const name = 'shadowed';
  const paragraph = (await page.$('p'))!;
  const seen: string[] = [];
  await page.exposeFunction('record', (text: string) => seen.push(text));

  await report({
    string: () => page.evaluate('1 + 2'),
    stringInVariable: () => {
      const script = `document.title + ${JSON.stringify(name)}`;
      return page.evaluate(script);
    },
    argument: () => page.evaluate((name) => name.toUpperCase(), name),
    destructured: () => page.evaluate(({ a, b: [c = 5] }) => a + c, { a: 1, b: [] as number[] }),
    handle: () => page.evaluate((p) => p.textContent, paragraph),
    returnsNode: async () => (await page.evaluateHandle(() => document.body)).evaluate((body) => body.tagName),
    named: () => page.evaluate(title),
    shorthand: () => page.evaluate(helpers.count, 'p'),
    asyncShorthand: () => page.evaluate(helpers.later),
    staticMethod: () => page.evaluate(Probes.width),
    instanceMethod: () => page.evaluate(new Probes().height),
    ambient: () => page.evaluate(() => app.visits.push(app.version)),
    writesGlobals: () =>
      page.evaluate(() => {
        window.clicks = 1;
        window.clicks++;
        document.title += '!';
        document.body.append(document.createElement('hr'));
        return [window.clicks, document.title];
      }),
    writesArgument: () => page.$eval('p', (p) => (p.textContent += '?')),
    types: () => page.evaluate(() => ([{ id: 1 }] as Row[]).map((row: Row) => row.id)),
    sloppy: () =>
      page.evaluate(function (this: unknown) {
        return typeof this;
      }),
    readOnly: () => page.evaluate(() => ((navigator as { userAgent: string }).userAgent = 'ignored')),
    innerDeclarations: () =>
      page.evaluate(() => {
        class Tally {
          #n = 0;
          add(): number {
            return ++this.#n;
          }
        }
        const tally = new Tally();
        return [tally.add(), tally.add()];
      }),
    promise: () => page.evaluate(() => new Promise((resolve) => setTimeout(() => resolve('done'), 1))),
    exposed: async () => {
      await page.evaluate(() => Reflect.get(window, 'record')('from the page'));
      return seen;
    },
    pollsWithState: async () => {
      await page.waitForFunction(() => ++window.clicks > 4);
      return page.evaluate(() => window.clicks);
    },
    throws: () =>
      page
        .evaluate(() => {
          throw new TypeError('from the page');
        })
        .catch((error: Error) => error.message.split('\n')[0]),
    dynamicImport: () =>
      page.evaluate(async (url) => (await import(url)).answer, 'data:text/javascript,export const answer = 42'),
    literalImport: () =>
      page.evaluate(async () => (await import('data:text/javascript,export default 7' as string)).default),
    noRequire: () => page.evaluate(() => [typeof require, typeof process]),
  });
  await close();
}

void main();
