import { describe, expect, it } from 'vitest';
import { InputError } from '../../src/errors.js';
import { builtInIds, builtInPack, loadPack } from '../../src/rules/library.js';
import { alteredPack, type Edit, emptyFolder } from './altered-pack.js';

type Mistake = [mistake: string, edit: Edit, message: RegExp];

const MISTAKES: Mistake[] = [
  ['an unknown fact in a limit', ['rules', 'actual: alpha', 'actual: alfa'], /least-angle: "alfa" is not a known fact/],
  ['an unknown fact in a condition', ['rules', '{ joining: true }', '{ joined: true }'], /screw-count.*"joined"/],
  ['an unknown fact in a message', ['rules', '{member} is', '{membr} is'], /material-covered: "membr"/],
  ['an unknown member', ['rules', 'actual: t\n', 'actual: side.t\n'], /timber-thickness: "side.t"/],
  ['a broken expression', ['rules', 'max(30, 5 * d)', 'max(30, 5 * d'], /timber-thickness: .* cannot be read/],
  ['a product with no operator', ['rules', 'a1: 6 * d', 'a1: 6 d'], /layouts > axial-table/],
  ['an unknown function', ['rules', 'fHead(dh)', 'fhead(dh)'], /pullThrough: "fhead" with 1 argument/],
  ['a formula that reads itself', ['rules', 'is: 5 * d', 'is: leastPenetration'], /depends on itself/],
  [
    'a circle through an inherited formula',
    ['rules', 'is: fHead(dh)', 'is: headSide * fHead(dh)'],
    /depends on itself: .*(headSide, pullThrough|pullThrough, headSide)/,
  ],
  ['a rule without a clause', ['rules', '    clause: "3.1"\n', ''], /rules > least-angle > clause: is required/],
  ['a rule with an empty clause', ['rules', 'clause: "3.1"', 'clause: ""'], /rules > least-angle > clause/],
  ['a rule with no limit', ['rules', '    atLeast: 45\n', ''], /least-angle: needs one of/],
  ['a misspelt key', ['rules', 'atLeast: 45', 'atleast: 45'], /least-angle.*atleast/],
  ['two rules of one name', ['rules', 'name: least-angle', 'name: screw-count'], /screw-count: two rules/],
  ['a formula named as a fact', ['rules', 'leastPenetration:', 'thread:'], /formulas > thread: a fact/],
  ['a table with a value too few', ['pack', 'my: [10, 20]', 'my: [10]'], /my: 1 values? for 2 diameters/],
  ['a table that is not there', ['pack', 'tables: [values]', 'tables: [value]'], /FXP: there is no table value/],
  ['a lookup with a value too few', ['rules', 'values: [14, 11]', 'values: [14]'], /fHead: each column needs 2/],
  ['a lookup out of order', ['rules', 'at: [12, 18]', 'at: [18, 12]'], /fHead: `at` must rise/],
  [
    'leaving out a rule that is not inherited',
    ['rules', '[washer-assessed]', '[washer]'],
    /washer: en-1995-1-1 has no/,
  ],
  ['a provision that names nothing', ['rules', 'by: [timber-thickness]', 'by: [thick]'], /nothing named thick/],
  ['an unknown pack to extend', ['pack', 'extends: en-1995-1-1', 'extends: en-1995'], /not a built-in pack/],
  ['a later format', ['pack', 'format: 1', 'format: 2'], /format: must be 1/],
  ['no families', ['pack', /families:.*?\n\n/s, ''], /the pack is empty/],
  ['broken YAML', ['pack', 'makers: [Fictus]', 'makers: [Fictus'], /pack\.yaml: .*line \d+/],
  ['a key in two files', ['rules', 'lookups:', 'title: Again\nlookups:'], /rules\.yaml, title: another file/],
  ['a value that a fact never has', ['rules', '{ joining: true }', '{ kind: glulamm }'], /"glulamm" can never occur/],
  ['such a value in an expression', ['rules', "kind == 'steel'", "kind == 'steal'"], /"steal" can never occur/],
  ['such a value in a list', ['rules', "'solid', 'glulam'", "'solid', 'gluelam'"], /"gluelam" can never occur/],
  ['yes for true', ['rules', '{ joining: true }', '{ joining: yes }'], /"yes" can never occur/],
  ['a family that the pack lacks', ['rules', '{ joining: true }', '{ family: FXQ }'], /"FXQ" can never occur/],
  ['a number for a condition', ['rules', 'isTimber && alpha >= 45', 'alpha'], /withdrawal: true or false is needed/],
  ['a chained comparison', ['rules', 'alpha >= 45', '45 <= alpha <= 90'], /withdrawal: a number is needed/],
  ['a load in a rule for members', ['rules', 'max(30, 5 * d)', 'lateralForce'], /must be `for: load`/],
  ['an unknown input', ['rules', 'is: 5 * d', "is: bounded('kc9', 1, 2)"], /'kc9' is not an input/],
  ['a misspelt replacement', ['rules', 'leastPenetration:', 'leastPenetraton:'], /leastPenetraton: nothing reads it/],
  ['a layout with a1 alone', ['rules', '    a2: 4 * d\n', ''], /axial-table: spacings need both/],
  ['a misspelt head column', ['pack', 'countersunk: dCountersunk', 'countersunk: dSunk'], /head column dSunk/],
  ['a diameter with no values', ['pack', 'diameters: [6, 8]', 'diameters: [6, 8, 10]'], /FXP: .* d = 10/],
  ['thread rows out of order', ['pack', '[60, 40], [100, 60]', '[100, 60], [60, 40]'], /lengths must rise/],
  ['a negative value', ['pack', 'fax: [12, 11]', 'fax: [12, -11]'], /values: a value is negative/],
  ['a pack that only inherits', ['rules', /.*/s, '{}'], /it has no `rules`/],
  ...['material.permitted', 'thickness.minimum', 'count.minimum'].map(
    (id): Mistake => [
      `a pack with no rule for ${id}`,
      ['rules', `id: ${id}`, 'id: other.matter'],
      new RegExp(`there is none for ${id}`),
    ],
  ),
];

describe('validating a pack', () => {
  it.each(builtInIds())('accepts %s, whose folder has its id', (id) => {
    expect(builtInPack(id).data.id).toBe(id);
  });

  it.each(MISTAKES)('finds %s', (_, edit, message) => {
    const load = () => loadPack(alteredPack(edit));
    expect(load).toThrow(InputError);
    expect(load).toThrow(message);
  });

  it('keeps the last zero of a clause that YAML would read as a number', () => {
    const { rules } = loadPack(alteredPack(['rules', 'clause: "3.1"', 'clause: 3.10'])).data;
    expect(rules.find(({ name }) => name === 'least-angle')?.clause).toBe('ETA-99/0001 3.10');
  });

  it('finds an empty folder', () => {
    expect(() => loadPack(emptyFolder())).toThrow(/the pack is empty/);
  });
});
