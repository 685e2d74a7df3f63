import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest';
import { lapJoint, reinforcedNotch, type Scene, sideBySide, writeIfc } from '../../fixtures/builder/index.js';
import { type InitFlags, initCommand } from '../../src/cli/init-command.js';
import { check, type Report } from '../../src/index.js';
import { configFrom, parseConfig } from '../../src/project/config.js';
import { readLoads } from '../../src/project/loads.js';
import { configTemplate } from '../../src/setup/config-template.js';
import { openWorkbook, recordsOf } from '../support/workbook.js';

const root = mkdtempSync(join(tmpdir(), 'timberlint-init-'));
afterAll(() => rmSync(root, { recursive: true }));

const SCENE = sideBySide(
  lapJoint(),
  lapJoint({ head: { material: 'HB-7' } }),
  lapJoint({ screw: 'Acme screw 8x200' }),
  reinforcedNotch({ purposeStated: false }),
);
/** A setting that is switched off. */
const OFFERED = /^( *)#(?=\S)/gm;

const parsed = (text: string) => parseConfig('timberlint.yaml', Buffer.from(text));

function project(name: string, files: Record<string, string> = {}, scene: Scene = SCENE) {
  const path = (file: string) => join(root, name, file);
  mkdirSync(path(''));
  for (const [file, text] of Object.entries({ 'model.ifc': writeIfc(scene), ...files }))
    writeFileSync(path(file), text);
  const init = async (flags: InitFlags = {}) => {
    let printed = '';
    const write = vi.spyOn(process.stdout, 'write').mockImplementation((text) => {
      printed += text;
      return true;
    });
    expect(await initCommand([path('model.ifc')], flags).finally(() => write.mockRestore())).toBe(0);
    return printed;
  };
  return { path, init, text: (file: string) => readFileSync(path(file), 'utf8') };
}

describe('init', { timeout: 60_000 }, () => {
  const fresh = project('fresh');
  let printed: string;
  let report: Report;
  beforeAll(async () => {
    printed = await fresh.init();
    report = await check({ models: [fresh.path('model.ifc')] });
  }, 60_000);

  it('writes a configuration that states nothing, and says what to do next', () => {
    expect(parsed(fresh.text('timberlint.yaml'))).toEqual(configFrom({}));
    expect(printed).toMatch(/timberlint check .*model\.ifc.* --loads .*loads\.xlsx/);
  });

  it('lists what is not recognised with counts, what is, and the purpose that the geometry suggests', () => {
    const text = fresh.text('timberlint.yaml');
    expect(text).toMatch(/# 1 member: not recognised\n.*\n {2}#"HB-7": /);
    expect(text).toMatch(/# 4 screws: not recognised\n.*\n {2}#"Acme screw 8x200": /);
    expect(text).toMatch(/× "C24": solid, C24/);
    expect(text).toMatch(/#- \{ where: \{ connection: C-\w+ \}, purpose: notch \}/);
    expect(text).toContain(`1. ${report.questions[0]!.question}`);
  });

  it('stays valid with any one setting switched on, or all', () => {
    const text = fresh.text('timberlint.yaml');
    for (const { index, 1: indent } of text.matchAll(OFFERED)) {
      const at = index + indent!.length;
      expect(parsed(text.slice(0, at) + text.slice(at + 1))).not.toEqual(configFrom({}));
    }
    expect(parsed(text.replace(OFFERED, '$1'))).toMatchObject({
      serviceClass: 1,
      materials: { 'HB-7': { strengthClass: 'C24' } },
    });
  });

  it('keeps names as text', () => {
    const names = ['a"\nserviceClass: 3 #', 'x\u2028\u0085\u007f\\', '*: {', 'Limträ', 'true'];
    const materials = [...names, 'y'.repeat(2000)].map((name) => ({
      name,
      members: 1,
      kind: null,
      classes: [],
      known: false,
    }));
    const recognised = materials.map((material) => ({ ...material, known: true }));
    const text = configTemplate(
      { ...report, questions: [], materials: [...materials, ...recognised] },
      configFrom({}),
      [],
    );
    expect(parsed(text)).toEqual(configFrom({}));
    expect(Object.keys(parsed(text.replace(OFFERED, '$1')).materials)).toEqual([...names, `${'y'.repeat(160)}*`]);
  });

  it('writes a workbook that is read back, empty and filled in', async () => {
    const bytes = readFileSync(fresh.path('loads.xlsx'));
    expect(await readLoads('loads.xlsx', bytes)).toMatchObject({
      rows: [],
      warnings: ['loads.xlsx: no row has a load.'],
    });
    const workbook = await openWorkbook(bytes);
    const rows = recordsOf(workbook.getWorksheet('Loads')!);
    expect(rows.map(({ connection }) => connection!.value).sort()).toEqual(
      report.connections.map(({ id }) => id).sort(),
    );
    rows[0]!['force [kN]']!.value = 12;
    rows[1]!['Fz [kN]']!.value = -2.5;
    expect(await readLoads('loads.xlsx', new Uint8Array(await workbook.xlsx.writeBuffer()))).toMatchObject({
      warnings: [],
      rows: [
        { connection: rows[0]!.connection!.value, action: { force: 12 } },
        { connection: rows[1]!.connection!.value, action: { force: [0, 0, -2.5] } },
      ],
    });
  });

  it('leaves files alone without --force, and keeps the settings with it', async () => {
    const stated =
      '# Ours\nserviceClass: 2\nmaterials: { HB-7: { kind: glulam } }\nwaivers: [{ rule: spacing.a1, connection: C-1, reason: "a: b", by: Us, until: 2030-01-01 }]\n';
    const own = project('stated', { 'timberlint.yaml': stated });
    await own.init();
    expect(own.text('timberlint.yaml')).toBe(stated);
    writeFileSync(own.path('loads.xlsx'), 'filled');
    await expect(own.init()).rejects.toThrow('--force');
    expect(own.text('loads.xlsx')).toBe('filled');

    await own.init({ force: true });
    const text = own.text('timberlint.yaml');
    expect(parsed(text)).toEqual(parsed(stated));
    expect(parsed(text.replace(OFFERED, '$1')).materials).toEqual({
      'HB-7': { kind: 'glulam', strengthClass: 'GL24h' },
    });
    expect(own.text('loads.xlsx')).toMatch(/^PK/);
  });

  it('works for a model with no screws, into a new folder', async () => {
    const own = project('bare', {}, { members: SCENE.members, screws: [] });
    expect(await own.init({ directory: own.path('setup') })).toContain('no screw to check');
    expect(readdirSync(own.path('setup')).sort()).toEqual(['loads.xlsx', 'timberlint.yaml']);
  });

  it('writes nothing for a model that cannot be read', async () => {
    const own = project('broken', { 'model.ifc': 'not a model' });
    await expect(own.init()).rejects.toThrow('model.ifc');
    expect(readdirSync(own.path(''))).toEqual(['model.ifc']);
  });
});
