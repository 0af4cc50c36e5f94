// Uses the bundled page in Chromium. CHROMIUM names the browser, and SCREENSHOTS a folder for pictures.
import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { after, test } from 'node:test';
import { chromium } from 'playwright-core';
import config from '../vite.config.js';
import { serve } from './server.js';
import { threadSpy } from './thread-spy.js';

const ISOLATION = config.server.headers;

const executablePath =
  process.env.CHROMIUM ??
  process.env.PATH.split(delimiter)
    .map((folder) => join(folder, 'chromium'))
    .find(existsSync);
assert(executablePath, 'chromium is not on the path; set CHROMIUM');
const browser = await chromium.launch({
  executablePath,
  args: ['--disable-gpu', '--disable-quic'],
});
after(() => browser.close());

async function open(context, headers) {
  const server = await serve(headers, threadSpy);
  const page = await browser.newPage({ viewport: { width: 1000, height: 800 } });
  context.after(() => page.close().finally(server.close));
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  const [worker] = await Promise.all([page.waitForEvent('worker'), page.goto(server.url)]);
  return { page, errors, threadUse: () => worker.evaluate(() => globalThis.threadUse()) };
}

/** What a section says once its work has ended. */
async function statusOf(page, section, expected = 'done') {
  const ended = page.locator(`${section}:is([data-state=done], [data-state=failed])`);
  const state = await ended.getAttribute('data-state');
  const status = await page.textContent(`${section} [role=status]`);
  assert.equal(state, expected, status);
  return status;
}

/** The thread count of each row. The page itself fails on a large residual. */
async function runBenchmark(page) {
  await page.selectOption('#benchmark select', '500');
  await page.click('#benchmark button');
  await statusOf(page, '#benchmark');
  const column = async (n) =>
    (await page.locator(`#benchmark td:nth-child(${n})`).allTextContents()).map(Number);
  for (const residual of await column(6)) assert(residual < 1e-13, `residual ${residual}`);
  return column(3);
}

/** ‖compressed − original‖ / ‖original‖ of the pixels on the screen. */
const pixelError = (page) =>
  page.evaluate(() => {
    const [original, compressed] = [...document.querySelectorAll('.pair canvas')].map(
      (canvas) => canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height).data,
    );
    let [difference, size] = [0, 0];
    for (let at = 0; at < original.length; at++) {
      difference += (original[at] - compressed[at]) ** 2;
      if (at % 4 < 3) size += original[at] ** 2;
    }
    return Math.sqrt(difference / size);
  });

async function checkFirstResults(page) {
  const claimed = /error of ([\d.]+)%/.exec(await statusOf(page, '#compression'))[1] / 100;
  const seen = await pixelError(page);
  // Clamping to 0 … 255 takes a little of the error away.
  assert(claimed > 0.01 && Math.abs(seen / claimed - 1) < 0.1, `${seen}, not ${claimed}`);

  await statusOf(page, '#poisson');
  await page.selectOption('[name=domain]', 'square');
  const peak = Number(/value is (\d\.\d+)/.exec(await statusOf(page, '#poisson'))[1]);
  // The Fourier series of the solution at the centre. The grid's error is 6e-6, and 5 digits are shown.
  let exact = 0.5;
  for (let k = 1; k < 20; k += 2)
    exact -=
      (16 * Math.sin((k * Math.PI) / 2)) / ((k * Math.PI) ** 3 * Math.cosh((k * Math.PI) / 2));
  assert(Math.abs(peak - exact) < 2e-5, `${peak}, not ${exact}`);
  assert.equal(await page.locator('#plot [aria-label=raster] image').count(), 1);
}

async function screenshot(page, name) {
  const folder = process.env.SCREENSHOTS;
  if (folder) await page.screenshot({ path: join(folder, `${name}.png`), fullPage: true });
}

test('an isolated page gives tasks to a second thread', async (context) => {
  const { page, errors, threadUse } = await open(context, ISOLATION);
  await checkFirstResults(page);
  assert.match(await page.textContent('#backend'), /wasm .* Threads: 2\.$/);
  const before = await threadUse();
  assert.deepEqual(await runBenchmark(page), [1, 1, 2, 1, 2]);
  const { started, tasks } = await threadUse();
  context.diagnostic(`threads started: ${started}; tasks that they ran: ${tasks}`);
  assert(tasks > before.tasks, 'no other thread ran a task');
  await page.selectOption('[name=domain]', 'L-shape');
  await statusOf(page, '#poisson');
  await screenshot(page, 'isolated');
  assert.deepEqual(errors, []);
});

test('a plain page works on one thread, also with a picked image', async (context) => {
  const { page, errors, threadUse } = await open(context, {});
  await checkFirstResults(page);
  assert.match(await page.textContent('#backend'), /Threads: 1\. More threads need/);
  assert.deepEqual(await runBenchmark(page), [1, 1, 1]);
  assert.deepEqual(await threadUse(), { started: 0, tasks: 0 });

  const pick = (name, buffer) =>
    page.setInputFiles('[type=file]', { name, mimeType: 'image/png', buffer });
  await pick('notes.png', Buffer.from('not a picture'));
  assert.match(await statusOf(page, '#compression', 'failed'), /notes\.png is not an image/);

  // Each channel of a chessboard has rank 2.
  const chessboard = await page.evaluate(() => {
    const canvas = Object.assign(document.createElement('canvas'), { width: 80, height: 60 });
    const pen = canvas.getContext('2d');
    for (let k = 0; k < 48; k++) {
      pen.fillStyle = (k + (k >> 3)) % 2 ? '#f0d9b5' : '#30508a';
      pen.fillRect(10 * (k % 8), 10 * (k >> 3), 10, 10);
    }
    return canvas.toDataURL().split(',')[1];
  });
  await pick('chessboard.png', Buffer.from(chessboard, 'base64'));
  for (const rank of [1, 100, 2]) {
    await page.fill('[type=range]', `${rank}`);
    assert.match(
      await statusOf(page, '#compression'),
      RegExp(`^Rank ${Math.min(rank, 60)} .* 60 × 80`),
    );
    assert.equal((await pixelError(page)) === 0, rank >= 2);
  }
  await page.selectOption('[name=domain]', 'ring');
  await statusOf(page, '#poisson');
  await screenshot(page, 'plain');
  assert.deepEqual(errors, []);
});

test('an isolated page that forbids blob workers still gets its results', async (context) => {
  const headers = { ...ISOLATION, 'Content-Security-Policy': "worker-src 'self'" };
  const { page, errors, threadUse } = await open(context, headers);
  await statusOf(page, '#poisson');
  await runBenchmark(page);
  assert.equal((await threadUse()).tasks, 0);
  assert.deepEqual(errors, []);
});
