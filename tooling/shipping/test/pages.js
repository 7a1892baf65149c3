// Opens the page of toHtml() or inspector() in Chromium, and reads it as its user would.
import { expect } from 'chai';
import { launchChromium } from '../browser.js';

/** Text that would run, load something or end its element, if it were taken for markup. */
export const MARKUP = `</script><img src="x" onerror="document.title='ran'"><!--<script>&amp;$&`;

/** Adds hooks to the suite, and gives a function that opens an address. Any error in a page fails its test. */
export function usePages() {
  let browser;
  let errors;
  before(async () => (browser = await launchChromium()));
  after(() => browser?.close());
  beforeEach(() => (errors = []));
  afterEach(async () => {
    await Promise.all(browser.contexts().map((context) => context.close()));
    expect(errors).to.eql([]);
  });

  return async (url, options) => {
    const page = await browser.newPage({ viewport: { width: 1400, height: 800 }, ...options });
    const requests = [];
    page.on('request', (request) => requests.push(request.url()));
    page.on('pageerror', (error) => errors.push(error.message));
    page.on(
      'console',
      (message) => /Content.Security.Policy|Trusted/i.test(message.text()) && errors.push(message.text()),
    );
    await page.goto(url);
    return { page, requests, errors };
  };
}

export async function choose(page, name) {
  await page.getByRole('searchbox').fill(name);
  await page.keyboard.press('Enter');
}

export const listed = (page, title) => page.getByRole('region', { name: title }).getByRole('button').allTextContents();

export const chosenIn = (page) => page.locator('#details h2').textContent();

export async function factsIn(page) {
  const [terms, values] = await Promise.all(['dt', 'dd'].map((tag) => page.locator(tag).allTextContents()));
  return Object.fromEntries(terms.map((term, index) => [term, values[index]]));
}

/** Chooses a tab of the inspector, and returns its region. */
export async function showView(page, name) {
  await page.getByRole('navigation').getByRole('button', { name }).press('Enter');
  return page.getByRole('region', { name, exact: true });
}
