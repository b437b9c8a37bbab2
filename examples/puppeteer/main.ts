// A crawler picks links inside the page, with a method, a URL and a Set of its own.
import { Socket } from 'node:net';
import puppeteer, { type Page } from 'puppeteer-core';
import { launchOptions } from './chromium';

class Crawler {
  readonly queue = new Socket(); // Cannot travel, and does not need to.
  private readonly site = new URL('https://shop.example');
  private readonly visited = new Set(['/']);

  private isNew(link: URL): boolean {
    return link.origin === this.site.origin && !this.visited.has(link.pathname);
  }

  newPaths(page: Page): Promise<string[]> {
    return page.$$eval('a', (anchors) =>
      anchors
        .map((anchor) => new URL(anchor.href, this.site))
        .filter((link) => this.isNew(link))
        .map((link) => link.pathname),
    );
  }
}

async function main(): Promise<void> {
  const browser = await puppeteer.launch(launchOptions);
  try {
    const page = await browser.newPage();
    const links = ['/', '/tea', 'https://ads.example/offer', '/cups'];
    await page.setContent(links.map((href) => `<a href="${href}">link</a>`).join(''));
    console.log(`To visit: ${(await new Crawler().newPaths(page)).join(', ')}`);
  } finally {
    await browser.close();
  }
}

void main();
