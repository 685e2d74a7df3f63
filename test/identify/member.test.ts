import { describe, expect, it } from 'vitest';
import { beam, element, identifier, material, set, summary } from './elements.js';

const identify = (rest, config = {}) =>
  identifier(config).identify(rest.ifcClass ? element(rest.ifcClass, rest) : beam(rest));
const layers = (...pairs) => pairs.map(([name, thickness]) => material(name, { thickness }));

describe('material names', () => {
  it.each([
    ['C24', 'solid C24'],
    ['D30', 'solid D30'],
    ['T14,5', 'solid T14.5'],
    ['KVH Fichte C 24', 'solid C24'],
    ['Holz - Nadelholz_C24', 'solid C24'],
    ['C24 45x195', 'solid C24'],
    ['C16/C24', 'solid C16 C24'],
    ['BSH GL24 N', 'glulam GL24c GL24h'],
    ['GL24 h', 'glulam GL24h'],
    ['BSH sicht 24h N', 'glulam GL24h'],
    ['Bois lamellé-collé gl28c', 'glulam GL28c'],
    ['Limträ GL30c', 'glulam GL30c'],
    ['Glulam to EN 14080, GL-28h', 'glulam GL28h'],
    ['GL36h', 'glulam GL20h GL32h ?'],
    ['Glue Laminated Timber', 'glulam GL20h GL32h ?'],
    ['CLT 140 C24', 'clt C24'],
    ['Brettsperrholz', 'clt C14 C50 ?'],
    ['Kerto-S', 'lvl LVL 48 P'],
    ['Kerto LVL Q-panel', 'lvl LVL 36 C'],
    ['lvl48p', 'lvl LVL 48 P'],
    ['LVL', 'lvl LVL 32 P LVL 48 P ?'],
    ['BauBuche', 'lvl GL75'],
    ['OSB/3', 'osb OSB/3'],
    ['OSB 22mm', 'osb OSB/2 OSB/4'],
    ['Spanplatte P5', 'particleboard P5'],
    ['Plywood', 'plywood plywood plywood'],
    ['Dreischichtplatte C24', 'solid-wood-panel C24'],
    ['TIMBER/Mediena', 'solid C14 C50 ?'],
    ['Oak', 'solid D18 D80 ?'],
    ['S355', 'steel steel'],
    ['STEEL/S235JR', 'steel steel'],
    ['Stahlbeton 65690', 'concrete concrete'],
    ['C30/37', 'concrete concrete'],
    ['Concrete C30', 'concrete concrete'],
    ['Wood fibre insulation', 'insulation insulation'],
    ['Holzfaserdämmplatte', 'insulation insulation'],
    ['Gipsfaser', 'lining lining'],
    ['Gypsum fibreboard', 'lining lining'],
    ['C10x20', '?'],
    ['C24x30', '?'],
    ['Solid', '?'],
    ['TRAGWERK', '?'],
    ['Aluminium', '?'],
    ['Timber concrete composite', '?'],
  ])('%s is %s', (name, expected) => {
    expect(summary(identify({ materials: [name] }))).toBe(expected);
  });

  it.each([
    ['KVH Fichte C24', 'spruce'],
    ['Douglas fir C24', 'douglas fir'],
    ['Lärche GL24h', 'larch'],
    ['Fichte/Tanne C24', undefined],
    ['Spruce or Douglas C24', 'douglas fir'],
    ['Chêne D30', 'oak'],
    ['Birch plywood', undefined],
  ])('%s is of %s', (name, species) => {
    expect(identify({ materials: [name] }).species).toBe(species);
  });
});

describe('several names', () => {
  it.each([
    [{ type: { name: '120/180mm, Timber GL24h', materials: ['Glue Laminated Timber'] } }, 'glulam GL24h'],
    [{ type: '120/200mm, Timber C24', materials: ['Glue Laminated Timber'] }, 'solid C24'],
    [{ ifcClass: 'IFCROOF', type: 'Basic Roof:CLT 180mm', materials: ['Glue Laminated Timber'] }, 'clt C14 C50 ?'],
    [{ ifcClass: 'IFCSLAB', type: 'CLT 180', materials: ['GL24h'] }, 'clt C14 GL24h C50 ?'],
    [{ name: 'CLT ledger', materials: ['C24'] }, 'solid C24'],
    [{ name: 'Steel plate for CLT' }, 'steel steel'],
    [{ name: 'Insulation batten', materials: ['C24'] }, 'solid C24'],
    [{ name: 'Beam LVL 2', materials: ['Timber'] }, 'solid C14 C50 ?'],
    [{ type: 'GL24h', materials: ['BSH GL24'] }, 'glulam GL24h'],
    [{ type: 'Timber C30', materials: ['C24'] }, 'solid C24 C30'],
    [{ type: 'GL28h', materials: ['C24'] }, 'solid C24 GL28h ?'],
    [{ type: 'Timber GL24h', materials: ['S355'] }, '?'],
    [{ type: '45x195 C24', materials: ['Wood'] }, 'solid C24'],
    [{ ifcClass: 'IFCCOLUMN', name: 'C24', materials: ['GL28h'] }, 'glulam GL28h'],
    [{ ifcClass: 'IFCCOLUMN', name: 'C30', materials: ['Timber'] }, 'solid C14 C50 ?'],
    [{ ifcClass: 'IFCCOLUMN', name: 'C24' }, '?'],
    [{ ifcClass: 'IFCCOLUMN', type: 'D80', materials: ['TIMBER/Mediena'] }, 'solid C14 C50 ?'],
    [{ ifcClass: 'IFCFOOTING', materials: ['C30'] }, '?'],
    [{ materials: ['Oak C24'] }, 'solid C24 D18 D80 ?'],
    [{ materials: ['Poplar C24'] }, 'solid C24'],
    [{ materials: layers(['C24', 40], ['C16', 20], ['C24', 40]), type: 'CLT 100' }, 'clt C16 C24'],
    [{ materials: layers(['Gypsum', 12], ['CLT C24', 100]), type: 'CLT wall' }, '?'],
    [{ materials: layers(['Membrane', 0.2], ['CLT C24', 100]) }, 'clt C24'],
    [{ materials: layers(['C24', 100], ['Timber', 100]) }, 'solid C14 C50 ?'],
    [{ materials: ['X'], properties: set('Exporter', { Festigkeitsklasse: 'GL 28 c' }) }, 'glulam GL28c'],
    [
      { materials: [material('X', { properties: set('Pset_MaterialWood', { StrengthGrade: 'KVH C 30' }) })] },
      'solid C30',
    ],
  ])('%j is %s', (rest, expected) => {
    expect(summary(identify(rest))).toBe(expected);
  });

  it('takes the layers of CLT from its material layers', () => {
    const { stated } = identify({ type: 'CLT', materials: layers(['C24', 40], ['C24', 20], ['C24', 40]) });
    expect(stated.layers.value).toEqual([40, 20, 40]);
  });

  it.each([
    [{ name: 'Sparren-9' }, 'rafter'],
    [{ name: 'Konterlatte 40x60 KVH' }, 'batten'],
    [{ predefinedType: 'PURLIN' }, 'purlin'],
    [{ name: 'Rafter support' }, undefined],
    [{ name: 'Bodenplatte' }, undefined],
    [{ name: 'Kopfplatte' }, undefined],
    [{ name: 'Rafter', predefinedType: 'PURLIN' }, undefined],
  ])('%j is used as %s', (rest, value) => {
    expect(identify(rest).stated.use).toEqual(value && { value, source: 'name' });
  });
});

describe('a weaker source never contradicts a stronger one', () => {
  it.each([
    [{ strengthClass: 'C24' }, 'S355', 'steel steel'],
    [{ strengthClass: 'C24' }, 'OSB', 'osb OSB/2 OSB/4'],
    [{ strengthClass: 'C24' }, 'Aluminium', '?'],
    [{ strengthClass: 'C24' }, 'Glulam', 'glulam GL20h GL32h ?'],
    [{ strengthClass: 'C24' }, 'Oak', 'solid D18 D80 ?'],
    [{ strengthClass: 'C24' }, 'C16/C24', 'solid C16 C24'],
    [{ strengthClass: 'C24' }, 'CLT', 'clt C24'],
    [{ strengthClass: 'C24' }, 'TRAGWERK', 'solid C24'],
    [{ strengthClass: 'GL24h' }, 'Timber', 'glulam GL24h'],
    [{ strengthClass: 'GL24h' }, 'GL24', 'glulam GL24h'],
    [{ strengthClass: 'GL28h' }, 'GL24', 'glulam GL24c GL24h'],
    [{ strengthClass: 'GL24h' }, 'GL36h', 'glulam GL20h GL32h ?'],
    [{ kind: 'clt' }, 'C24', 'solid C24'],
    [{ kind: 'steel' }, 'Timber', 'solid C14 C50 ?'],
    [{ species: 'oak' }, 'C24', 'solid C24'],
    [{ species: 'spruce' }, 'Solid', '?'],
    [{ materials: { '*': { species: 'spruce' } } }, 'S355', 'steel steel'],
    [{ materials: { '*': { strengthClass: 'C18' } } }, 'CLT C24', 'clt C18'],
    [{ materials: { '*': { strengthClass: 'C18' } } }, 'Glulam GL24h', 'solid C18'],
    [{ materials: { '*': { kind: 'steel' } } }, 'C24', 'steel steel'],
    [{ materials: { '*': { strengthClass: 'C24' } } }, 'Oak', 'solid C24 D18 D80 ?'],
    [{ materials: { '*': { strengthClass: 'C24', species: 'pine' } } }, 'Oak', 'solid C24'],
  ])('%j on %s gives %s', (config, name, expected) => {
    expect(summary(identify({ materials: [name] }, config))).toBe(expected);
  });

  it('keeps the top-level species off hardwood', () => {
    expect(identify({ materials: ['D30'] }, { species: 'spruce' })).not.toHaveProperty('species');
    expect(identify({ materials: ['C24'] }, { species: 'spruce' }).stated.species).toEqual({
      value: 'spruce',
      source: 'default',
    });
  });

  it('keeps the top-level class off a bracket of no material', () => {
    expect(summary(identify({ ifcClass: 'IFCDISCRETEACCESSORY' }, { strengthClass: 'C24' }))).toBe('?');
  });

  it('lets a density replace that of a class only from a source as strong', () => {
    const density = (name, config) => identify({ materials: [name] }, config).candidates.map(({ rhoK }) => rhoK);
    expect(density('C24', { density: 450 })).toEqual([350]);
    expect(density('C24', { materials: { C24: { density: 450 } } })).toEqual([450]);
    expect(identify({ materials: ['Timber'] }, { density: 450 })).toMatchObject({
      known: true,
      candidates: [{ rhoK: 450 }],
    });
  });

  it('does not let an entry for one layer speak for a build-up', () => {
    const wall = { type: 'Wall A', materials: layers(['X', 100], ['Gypsum', 12]) };
    expect(summary(identify(wall, { materials: { X: { strengthClass: 'C24' } } }))).toBe('?');
    expect(summary(identify(wall, { materials: { 'Wall A': { kind: 'clt', strengthClass: 'C24' } } }))).toBe('clt C24');
  });
});
