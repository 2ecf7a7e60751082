// Serves the consumer's pages on loopback, and reads what each finds in the Chromium that is named.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { chromium } from 'playwright-core';
import { bundle } from './bundle.mjs';

const STRICT_POLICY = "default-src 'none'; script-src 'self'; img-src data:";
const HTML = `<!doctype html>
<link rel="icon" href="data:,">
<script src="/watch.js"></script>
<script type="module" src="/page.js"></script>`;
const FLAGS = [
  ...['--disable-gpu', '--disable-quic', '--no-first-run', '--disable-sync'],
  ...['--disable-background-networking', '--disable-component-update'],
];

async function serve(entry, policy) {
  const script = async (file) => [
    'text/javascript',
    (await bundle(`import './browser/${file}';`)).code,
  ];
  const files = new Map([
    ['/', ['text/html', HTML]],
    ['/watch.js', await script('watch.mjs')],
    ['/page.js', await script(entry)],
  ]);
  const server = createServer((request, response) => {
    if (!files.has(request.url)) return response.writeHead(404).end();
    const [type, content] = files.get(request.url);
    response.setHeader('Content-Type', `${type}; charset=utf-8`);
    if (policy) response.setHeader('Content-Security-Policy', policy);
    response.end(content);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return server;
}

/** What the page reports, as `consumers/browser/report.mjs` words it. */
async function visit(browser, entry, policy) {
  const server = await serve(entry, policy);
  const page = await browser.newPage();
  try {
    const reported = page.waitForEvent('console', (message) => message.type() === 'info');
    const crashed = new Promise((_, reject) => page.on('pageerror', reject));
    const loaded = page.goto(`http://127.0.0.1:${server.address().port}/`);
    const [message] = await Promise.race([Promise.all([reported, loaded]), crashed]);
    return JSON.parse(message.text());
  } finally {
    await page.close();
    server.close();
  }
}

const browser = await chromium.launch({ executablePath: process.argv[2], args: FLAGS });
try {
  console.log(`Chromium ${browser.version()}`);

  const plain = await visit(browser, 'plain.mjs');
  assert.equal(plain.evaluates, true);
  console.log(`  with no policy: ${plain.passed} cases pass`);

  const strictly = (violations) => ({ passed: plain.passed, violations, evaluates: false });

  // The one attempt to generate code also shows that the page does see a violation.
  assert.deepEqual(await visit(browser, 'plain.mjs', STRICT_POLICY), strictly(['script-src eval']));
  console.log('  without unsafe-eval: the same cases pass, after one refused attempt');

  for (const entry of ['codegen-off.mjs', 'precompiled.mjs']) {
    assert.deepEqual(await visit(browser, entry, STRICT_POLICY), strictly([]));
    console.log(`  ${entry}, without unsafe-eval: the same cases pass, with no violation`);
  }
} finally {
  await browser.close();
}
