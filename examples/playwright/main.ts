// A page object adds up prices inside the page, with a method and two fields of its own.
import { Socket } from 'node:net';
import { chromium, type Page } from 'playwright-core';
import { launchOptions } from './chromium';

class BasketPage {
  readonly metrics = new Socket(); // Cannot travel, and does not need to.
  private readonly rows = '#basket li';
  private readonly rates = new Map([
    ['EUR', 1],
    ['GBP', 1.25],
  ]);

  constructor(private readonly page: Page) {}

  private inEuros(row: Element): number {
    const [amount, currency] = row.textContent.split(' ');
    return Number(amount) * (this.rates.get(currency) ?? NaN);
  }

  total(): Promise<number> {
    return this.page.evaluate(() => {
      const rows = [...document.querySelectorAll(this.rows)];
      return rows.reduce((sum, row) => sum + this.inEuros(row), 0);
    });
  }
}

async function main(): Promise<void> {
  const browser = await chromium.launch(launchOptions);
  try {
    const page = await browser.newPage();
    await page.setContent('<ul id="basket"><li>12 EUR</li><li>24 GBP</li></ul>');
    console.log(`Total: ${await new BasketPage(page).total()} EUR`);
  } finally {
    await browser.close();
  }
}

void main();
