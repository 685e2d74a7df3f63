import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { read, utils } from 'xlsx';
import { button, CHROMIUM, choose, detail, download, EXAMPLE, focused, pageOpener, verdict } from './browser.js';

describe.skipIf(!CHROMIUM)('the page', { timeout: 300_000 }, () => {
  const open = pageOpener(['--use-angle=swiftshader', '--enable-unsafe-swiftshader']);

  it('takes the example from upload, through an answer and a finding, to the workbook', async () => {
    const { page, expectClean } = await open();
    await choose(page, EXAMPLE);
    expect(await verdict(page).innerText()).toMatch(/\d+ connections fail/);
    const unknownMaterial = button(page, /"HB-2041", which is not a known material/);
    expect(await unknownMaterial.count()).toBe(1);

    await page.getByRole('tab', { name: 'Questions' }).click();
    const strengthClass = page.getByLabel('Which strength class or grade is "HB-2041"?');
    expect(await strengthClass.inputValue()).toBe('');
    await strengthClass.selectOption('C24');
    await button(page, 'Check again').click();
    const answered = page.getByRole('list', { name: 'Answered questions' });
    expect(await answered.getByRole('combobox').first().inputValue()).toBe('C24');
    const configuration = readFileSync((await download(page, 'Download timberlint.yaml')).path, 'utf8');
    expect(configuration).toContain('# What the model does not say about itself.');
    expect(configuration).toContain('HB-2041: { strengthClass: C24 }');

    await page.getByRole('tab', { name: 'Findings' }).click();
    expect(await unknownMaterial.count()).toBe(0);
    await page.getByLabel('Rule').selectOption('distance.end');
    await button(page, /End distance 40 mm/).press('Enter');
    expect(await detail(page).locator('figure svg').textContent()).toContain('needs 60');
    expect(await detail(page).locator('.calculation').innerText()).toMatch(/Inputs.*Checks.*Results/s);
    expect(await focused(page)).toMatch(/^Wall rail A-R1/);
    await page.keyboard.press('Escape');
    await page.locator('.row:focus', { hasText: 'End distance 40 mm' }).waitFor();

    // The view flew to the two screws of the rail, one above the other, so a click on its middle line finds one.
    // A click between them may find a screw far behind, and the view then has to fly back.
    const canvas = page.locator('canvas');
    const { width, height } = (await canvas.boundingBox())!;
    let picked = '';
    for (let y = height / 2; y > 0.3 * height; y -= 16) {
      await canvas.click({ position: { x: width / 2, y } });
      if (!(await detail(page).isVisible())) continue;
      picked = await detail(page).getByRole('heading', { level: 2 }).innerText();
      if (picked.startsWith('Wall rail A-R1')) break;
      await button(page, /End distance 40 mm/).press('Enter');
      await detail(page)
        .getByRole('heading', { name: /^Wall rail A-R1/ })
        .waitFor();
      await page.keyboard.press('Escape');
      await detail(page).waitFor({ state: 'hidden' });
    }
    expect(picked).toMatch(/^Wall rail A-R1/);

    const workbook = await download(page, 'Download Workbook');
    expect(workbook.name).toBe('building.xlsx');
    const sheets = read(readFileSync(workbook.path)).Sheets;
    const cells = Object.values(sheets).map((sheet) => utils.sheet_to_csv(sheet));
    expect(cells.join()).toContain('End distance 40 mm');
    expect(cells.join()).not.toContain('not a known material');
    expectClean();
  });
});
