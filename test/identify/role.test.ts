import { expect, it } from 'vitest';
import { element, fastener, identifier, set } from './elements.js';

const [FASTENER, PROXY, ACCESSORY] = ['IFCMECHANICALFASTENER', 'IFCBUILDINGELEMENTPROXY', 'IFCDISCRETEACCESSORY'];

it.each([
  [FASTENER, { predefinedType: 'SCREW' }, 'screw'],
  [FASTENER, { name: 'Bolt assembly', predefinedType: 'BOLT', type: 'C-FT 8x200' }, 'screw'],
  [FASTENER, { name: 'Bolt assembly', properties: set('Tekla Bolt', { 'Bolt standard': 'WOOD SCREW' }) }, 'screw'],
  [FASTENER, { name: 'Beam to plate', description: 'Vis à bois 8x200' }, 'screw'],
  [FASTENER, { name: 'Screw plate connection', predefinedType: 'SCREW' }, 'screw'],
  [FASTENER, { materials: ['3 PER LEG 1/4"x1 3/4" SIMPSON SDS SCREWS'] }, 'screw'],
  ['IFCFASTENER', { name: 'Spaanplaatschroef 5x80 deeldraad' }, 'screw'],
  [PROXY, { name: 'Simpson Strong-Tie ESCR 6x100' }, 'screw'],
  [PROXY, { name: 'Washer head screw 8x200' }, 'screw'],
  [PROXY, { name: 'Plate screw 5x50' }, 'screw'],
  [PROXY, { name: 'Holzschraube mit Scheibe' }, 'screw'],
  [PROXY, { name: 'C-FT 8x200 beam B1' }, 'screw'],
  [PROXY, { name: 'Purlin P1 - ESSVE C-FT 8x200' }, 'screw'],
  [PROXY, { name: 'ESSVE C-FT 8x200', materials: ['C24'] }, 'screw'],
  [PROXY, { name: 'Wkręt 6x120' }, 'screw'],
  [ACCESSORY, { name: 'Part', properties: set('Timberlint', { Product: 'C-FT 8x200' }) }, 'screw'],
  ['IFCMEMBER', { name: 'Schraube 8x200', materials: ['Stahl'] }, 'screw'],
  [FASTENER, { name: 'Thru Bolt 9' }, 'fastener'],
  [FASTENER, { name: 'Sechskantschraube M12x160' }, 'fastener'],
  [FASTENER, { name: 'Stabdübel 12x100' }, 'fastener'],
  [FASTENER, { predefinedType: 'NAIL' }, 'fastener'],
  [PROXY, { name: 'Screw anchor' }, 'fastener'],
  ['IFCFASTENER', { name: 'Weld' }, 'other'],
  [ACCESSORY, { name: 'Washer for screw 8 mm' }, 'other'],
  [PROXY, { name: 'Screw hole' }, 'other'],
  ['IFCDOOR', { name: 'Door', materials: ['Oak'] }, 'other'],
  ['IFCREINFORCINGBAR', {}, 'other'],
  ['IFCELEMENTASSEMBLY', { name: 'Screws and anchors', parts: [] }, 'other'],
  ['IFCPIPESEGMENT', {}, 'other'],
  [ACCESSORY, { name: 'Screw plate' }, 'member'],
  [PROXY, { name: 'Screw pile 76x1600' }, 'member'],
  [ACCESSORY, { name: 'Schraubenplatte' }, 'member'],
  [ACCESSORY, { name: 'Angle bracket', description: '8 screws ESCRC 5x50' }, 'member'],
  [ACCESSORY, { name: 'Bracket with 4 ESCRC 5x50' }, 'member'],
  [PROXY, { name: 'Dowel laminated floor', materials: ['C24'] }, 'member'],
  [PROXY, { name: 'CFT' }, 'member'],
  [PROXY, { description: 'Fix by screws', materials: ['GL24h'] }, 'member'],
  ['IFCBEAM', { name: 'Beam', description: 'C-FT 8x200' }, 'member'],
  ['IFCWALLSTANDARDCASE', {}, 'member'],
  ['IFCCOVERING', {}, 'member'],
])('%s %j is a %s', (ifcClass, rest, role) => {
  expect(identifier().identify(element(ifcClass, rest)).role).toBe(role);
});

it('tells how to name a fastener that says nothing, and then takes it as a screw', () => {
  const silent = fastener({ type: 'F1' });
  expect(identifier().identify(silent)).toMatchObject({
    role: 'fastener',
    label: 'F1',
    reason: expect.stringContaining('"products"'),
  });
  expect(identifier({ products: { f1: { product: 'C-FT 8x200' } } }).identify(silent).role).toBe('screw');
});

it('makes no screws of proxies and bolts by a pattern or override that names everything', () => {
  const product = 'C-FT 8x200';
  const reader = identifier({ products: { '*': { product } }, overrides: [{ where: { storey: '*' }, product }] });
  expect(reader.identify(element(PROXY, { name: 'Thing' })).role).toBe('member');
  expect(reader.identify(fastener({ name: 'Bolt' })).role).toBe('fastener');
});
