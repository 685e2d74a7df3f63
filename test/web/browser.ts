import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { type Browser, chromium, type Page } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import type { Settings } from '../../src/server/settings.js';
import { serve } from '../server/service.js';

const onPath = (process.env.PATH ?? '')
  .split(delimiter)
  .flatMap((folder) => ['chromium', 'chromium-browser'].map((name) => join(folder, name)));

export const CHROMIUM = process.env.CHROMIUM || onPath.find((path) => existsSync(path));

export const EXAMPLE = ['building.ifc', 'timberlint.yaml', 'loads.csv'].map((name) => `fixtures/example/${name}`);

/** Starts the service and Chromium for the tests of a suite, and gives a function that opens the page in a new tab. */
export function pageOpener(flags: readonly string[], settings: Partial<Settings> = {}) {
  let service: Awaited<ReturnType<typeof serve>>;
  let browser: Browser;
  beforeAll(async () => {
    const launch = chromium.launch({ executablePath: CHROMIUM, args: ['--disable-quic', ...flags] });
    [service, browser] = await Promise.all([serve(settings), launch]);
  });
  afterAll(async () => {
    await browser?.close();
    await service?.stop();
  });
  return async () => {
    const page = await browser.newPage({ viewport: { width: 1280, height: 720 }, reducedMotion: 'reduce' });
    onTestFinished(() => page.close());
    page.setDefaultTimeout(100_000);
    const errors: string[] = [];
    const origins = new Set<string>();
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    page.on('pageerror', ({ message }) => errors.push(message));
    page.on('request', (request) => origins.add(new URL(request.url()).origin));
    await page.goto(service.url);
    return {
      page,
      /** Chromium itself logs each refusal by the service as an error, and those are expected by their status. */
      expectClean(...refusals: number[]) {
        expect(errors).toEqual(refusals.map((status) => expect.stringContaining(`status of ${status}`)));
        expect([...origins]).toEqual([service.url]);
      },
    };
  };
}

export const button = (page: Page, name: string | RegExp) => page.getByRole('button', { name });

export const verdict = (page: Page) => page.getByRole('region', { name: 'Verdict' });

export const detail = (page: Page) => page.getByRole('region', { name: 'Connection' });

export const focused = (page: Page) => page.locator(':focus').innerText();

export async function choose(page: Page, files: Parameters<Page['setInputFiles']>[1]) {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button(page, /^(Choose|Add) files$/).click()]);
  await chooser.setFiles(files);
}

export const fileOf = (name: string, text: string) => ({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });

export async function download(page: Page, name: string) {
  const [file] = await Promise.all([page.waitForEvent('download'), button(page, name).click()]);
  return { name: file.suggestedFilename(), path: await file.path() };
}
