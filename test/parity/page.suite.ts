// Uses the page of `lexpipe serve` in Debian's Chromium. With a file name as its argument, it also takes the manual's screenshot.

import assert from 'node:assert/strict';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { requireProgram } from '../requirements.ts';
import { startLexpipe } from '../serving.ts';

requireProgram('chromium');
const pairFolder = join(import.meta.dirname, '../fixtures/pair');
const [screenshot] = process.argv.slice(2);
const pipelines = [join(pairFolder, 'modes/tiny.mode'), 'eng-spa', 'spa-eng', 'eng-tagger'];
const server = await startLexpipe(['--timeout', '120', ...pipelines], { TINY_PAIR: pairFolder });
const browser = await chromium.launch({ executablePath: '/usr/bin/chromium' });

const stage = (page, name) => page.locator(`[data-stage="${name}"]`);
const settled = (page) => page.waitForSelector('body[aria-busy="false"]');
const lit = (area) => area.locator('[aria-pressed="true"]').allTextContents();

async function resultOf(page) {
  await settled(page);
  return page.textContent('#result');
}

async function open(page, state) {
  await page.goto(`${server.url}#${new URLSearchParams({ pipeline: 'tiny', ...state })}`);
  await settled(page);
}

const checks = {
  async 'the result and every stage follow the typing'(page) {
    await open(page, {});
    await page.keyboard.type('the red cat');
    assert.equal(await resultOf(page), 'el gato rojo');
    assert.equal(await page.locator('.stage').count(), 15);
    assert.equal(
      await stage(page, 'postchunk').locator('.stream').textContent(),
      '^el<det><def><m><sg>$ ^gato<n><m><sg>$ ^rojo<adj><m><sg>$^.<sent>$[]',
    );
  },

  async 'a click lights up the path of a word, with the rules that took it'(page) {
    await open(page, { q: 'the red cat' });
    await page.locator('#result').getByText('rojo').click();
    assert.deepEqual(await lit(stage(page, 'input')), ['red']);
    assert.deepEqual(await lit(stage(page, 'transfer')), ['^rojo<adj><m><sg>$']);
    assert.equal(
      await stage(page, 'transfer').locator('.reasons').textContent(),
      'rule 1: the red cat: el gato rojo rules.t1x:25',
    );
  },

  async 'an edited stream reruns the stages after it, and a broken one is explained'(page) {
    await open(page, { q: 'cats' });
    await page.getByRole('button', { name: 'Edit the stream after pretransfer' }).click();
    const editor = page.getByRole('textbox', { name: 'The stream after pretransfer' });
    await editor.fill('^house<n><pl>');
    await settled(page);
    assert.match(await page.getByRole('alert').textContent(), /^bilingual: .* is not closed by \$$/);
    await page.keyboard.type('$');
    assert.equal(await resultOf(page), 'casas');
    await page.getByRole('button', { name: 'Reset the stream after pretransfer' }).click();
    assert.equal(await resultOf(page), 'gatos');
  },

  async 'the URL holds the pipeline, the text, the edit and the word'(page) {
    await open(page, { q: 'cats & houses' });
    await stage(page, 'disambiguator').locator('.edit').click();
    await stage(page, 'disambiguator').locator('.editor').fill('^river<n><sg>$');
    await settled(page);
    await page.locator('#result .token').click();
    await page.reload();
    assert.equal(await resultOf(page), 'río');
    assert.equal(await page.inputValue('#input'), 'cats & houses');
    assert.deepEqual(await lit(stage(page, 'disambiguator')), ['^river<n><sg>$']);
  },

  async 'the keyboard alone selects, follows and edits'(page) {
    await open(page, { q: 'the red cat' });
    await page.focus('#input');
    for (const key of ['Tab', 'ArrowRight']) await page.keyboard.press(key);
    assert.deepEqual(await lit(stage(page, 'input')), ['cat']);
    for (const key of ['ArrowUp', 'ArrowUp']) await page.keyboard.press(key);
    assert.equal(await page.locator(':focus').textContent(), '^gato<n><m><sg>$');
    await page.keyboard.press('Escape');
    assert.deepEqual(await lit(page), []);
    await page.keyboard.press('e');
    assert.equal(await page.locator(':focus').getAttribute('aria-label'), 'The stream after postchunk');
  },

  async 'any pipeline can be picked, and a pair turned round'(page) {
    await open(page, { q: 'The dog' });
    await page.selectOption('#pipeline', 'eng-tagger');
    assert.match(await resultOf(page), /dog.*NN/);
    await page.selectOption('#pipeline', 'eng-spa');
    assert.equal(await resultOf(page), 'El perro');
    await page.click('#swap');
    assert.deepEqual([await resultOf(page), await page.inputValue('#pipeline')], ['The dog', 'spa-eng']);
  },

  async 'markup stays text, in the result and in an error'(page) {
    await open(page, { q: '<img src=x> <b>cats</b>' });
    assert.equal(await resultOf(page), '<*img *src=*x> <*b>gatos</*b>');
    await page.goto('about:blank');
    await open(page, { pipeline: '<b>x</b>', q: 'cats' });
    assert.match(await page.getByRole('alert').textContent(), /no pipeline "<b>x<\/b>"/);
    assert.equal(await page.locator('main :is(img, b)').count(), 0);
  },

  async 'a narrow screen needs no scrolling sideways'(page) {
    await page.setViewportSize({ width: 320, height: 640 });
    await open(page, { pipeline: 'eng-spa', q: `She saw the big ${'d'.repeat(80)}og`, word: 'input:1' });
    assert.equal(await page.evaluate('document.documentElement.scrollWidth'), 320);
  },

  async 'dark mode is light on dark'(page) {
    await page.emulateMedia({ colorScheme: 'dark' });
    await open(page, {});
    const red = async (property) =>
      Number(/\d+/.exec(await page.evaluate(`getComputedStyle(document.body).${property}`))[0]);
    assert.ok((await red('backgroundColor')) < 50 && (await red('color')) > 200);
  },
};

try {
  for (const [name, check] of Object.entries(checks)) {
    const page = await browser.newPage();
    page.setDefaultTimeout(120_000);
    const faults = [];
    page.on('pageerror', (error) => faults.push(error));
    page.on('request', (request) => request.url().startsWith(server.url) || faults.push(`asked for ${request.url()}`));
    await check(page).catch((error) => faults.push(error));
    console.log(faults.length === 0 ? 'ok    ' : 'FAILED', name, ...faults);
    if (faults.length > 0) process.exitCode = 1;
    await page.close();
  }
  if (screenshot) {
    const page = await browser.newPage({ viewport: { width: 1280, height: 720 }, deviceScaleFactor: 1.5 });
    await open(page, { pipeline: 'eng-spa', q: 'Mary saw the big dog', word: 'input:1' });
    await page.screenshot({ path: screenshot, fullPage: true });
  }
} finally {
  await browser.close();
  await server.stop();
}
