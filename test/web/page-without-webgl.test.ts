import type { Page } from 'playwright-core';
import { describe, expect, it } from 'vitest';
import { lapJoint, writeIfc } from '../../fixtures/builder/index.js';
import { STATED } from '../support/check.js';
import { button, CHROMIUM, choose, detail, fileOf, pageOpener, verdict } from './browser.js';

const TOKEN = 'page-test';
const NAME = '<img src=x onerror=alert(1)>&amp;';
const SCENE = lapJoint({ point: { name: NAME, end: 30 } });
const MODEL = fileOf('joint.ifc', writeIfc(SCENE));
const CONFIG = fileOf('ours.json', JSON.stringify(STATED));

async function giveToken(page: Page, token = TOKEN) {
  await page.getByLabel('Token', { exact: true }).fill(token);
  await page.keyboard.press('Enter');
}

describe.skipIf(!CHROMIUM)('the page with no WebGL, on a service with a token', { timeout: 300_000 }, () => {
  const open = pageOpener(['--disable-gpu', '--disable-3d-apis'], { token: TOKEN });

  it('names the fault in a bad file, then lists and draws a good one with its names as text', async () => {
    const { page, expectClean } = await open();
    await choose(page, fileOf('plan.pdf', '%PDF'));
    expect(await page.getByRole('alert').innerText()).toContain('"plan.pdf" is not a model');

    await choose(page, fileOf('joint.ifc', MODEL.buffer.toString().slice(0, 2000)));
    await giveToken(page, 'wrong');
    await page.getByText('That token was refused.').waitFor();
    await giveToken(page);
    expect(await page.getByRole('alert').innerText()).toMatch(/joint\.ifc.*(cut|truncated|incomplete|ends)/);
    expect(await verdict(page).count()).toBe(0);

    await choose(page, [MODEL, CONFIG]);
    await page.getByText('The 3D view needs WebGL').waitFor();
    await button(page, /End distance 30 mm/).click();
    expect(await detail(page).getByRole('heading', { level: 2 }).innerText()).toBe(`Head → ${NAME}`);
    expect(await detail(page).locator('figure svg').textContent()).toContain(NAME);
    expect(await detail(page).locator('.calculation').innerText()).toContain(NAME);
    expect(await page.locator('main img').count()).toBe(0);

    await choose(page, fileOf('typo.yaml', 'serviceClas: 1'));
    expect(await page.getByRole('alert').innerText()).toMatch(/earlier one.*typo\.yaml.*serviceClass/s);
    expect(await page.getByRole('list', { name: 'Files' }).innerText()).toContain('ours.json');
    expectClean(401, 401);
  });

  it('can be cancelled, waits for a busy service, and fetches a calculation that the report lacks', async () => {
    const { page, expectClean } = await open();
    const checks = /v1\/checks/;
    await page.route(checks, () => undefined, { times: 1 });
    await choose(page, [MODEL, CONFIG]);
    await Promise.all([page.waitForRequest(checks), giveToken(page)]);
    await Promise.all([page.waitForEvent('requestfailed'), button(page, 'Cancel').click()]);

    await page.route(/calculations=true/, (route) =>
      route.continue({ url: route.request().url().replace('calculations=true', 'calculations=false') }),
    );
    await page.route(checks, (route) => route.fulfill({ status: 503, headers: { 'retry-after': '1' } }), { times: 1 });
    await button(page, 'Try again').click();
    await button(page, /End distance 30 mm/).click();
    await button(page, 'Work it out').click();
    expect(await detail(page).locator('.calculation').innerText()).toContain('Inputs');
    expectClean(401, 503);
  });
});
