import { spawnSync } from 'node:child_process';
import { describe, expect, it } from 'vitest';
import { builtInIds } from '../../src/rules/library.js';
import { alteredPack, FIFTH_PACK } from './altered-pack.js';

const packs = (...args: string[]) =>
  spawnSync(process.execPath, ['dist/cli/main.js', 'packs', ...args], { encoding: 'utf8' });

describe('timberlint packs', () => {
  it('lists every built-in pack', () => {
    const { status, stdout } = packs();
    expect(status).toBe(0);
    for (const id of builtInIds()) expect(stdout).toMatch(new RegExp(`^${id} `, 'm'));
  });

  it('lists the sizes and rules of a pack, named by its document', () => {
    const { stdout } = packs('ETA-24/0475');
    // ETA-24/0475 Annex 7.5.
    expect(stdout).toMatch(/ZFN: full thread; cylinder .*\n +6x50-300, 8x80-500, 10x100-600\n/);
    expect(stdout).toMatch(/spacing\.a1 +nails-lateral .*EN 1995-1-1 Table 8\.2/);
  });

  it('lists a pack in a folder, and keeps its text from steering the terminal', () => {
    const { stdout } = packs(alteredPack(['rules', 'title: Thickness', 'title: "Thick\\e[2Jness"']));
    expect(stdout).toContain('6x60-200, 8x80-300');
    expect(stdout).toMatch(/thickness\.minimum +timber-thickness +Thick.\[2Jness \[ETA-99\/0001 3\.3\]/);
    expect(stdout).not.toContain('\x1b');
  });

  it('names the packs that there are when asked for another', () => {
    const { status, stdout, stderr } = packs('eta-00-0000');
    expect([status, stdout]).toEqual([2, '']);
    expect(stderr).toContain(builtInIds().join(', '));
  });
});

describe('timberlint packs validate', () => {
  it('exits 0 for a sound pack', () => {
    const { status, stdout } = packs('validate', FIFTH_PACK);
    expect(status).toBe(0);
    expect(stdout).toMatch(/^eta-99-0001 is valid: 1 product family/);
  });

  it('exits 2 with every problem on its own line', () => {
    const folder = alteredPack(
      ['rules', 'actual: alpha', 'actual: alfa'],
      ['rules', 'max(30, 5 * d)', 'max(30, 5 *)'],
      ['pack', 'my: [10, 20]', 'my: [10]'],
    );
    const { status, stdout, stderr } = packs('validate', folder);
    expect([status, stdout]).toEqual([2, '']);
    expect(stderr.trimEnd().split('\n')).toEqual([
      `timberlint: ${folder}: 3 problems`,
      expect.stringContaining('tables > values > my'),
      expect.stringContaining('rules > least-angle'),
      expect.stringContaining('rules > timber-thickness'),
    ]);
  });
});
