import { createHash } from 'node:crypto';
import { zipSync } from 'fflate';
import { describe, expect, it, vi } from 'vitest';
import { InputError } from '../../src/errors.js';
import { read, Text } from './step-text.js';

vi.mock('../../src/ifc/meshing/mesher.js', () => import('./idle-mesher.js'));

function model(settings, name = 'Beam') {
  const text = new Text(settings);
  text.element({ name, body: text.box([100, 20, 30], [1250, 0, 0]) });
  return String(text);
}

const CLEAN = model();
const withLines = (...lines) => CLEAN.replace('ENDSEC;\nEND-', `${lines.join('\n')}\nENDSEC;\nEND-`);
const zipped = (files) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, Buffer.from(text)])));
const refusal = (content, options) =>
  read(content, options).then(
    () => undefined,
    (error) => error,
  );

describe('a file as people save it', () => {
  const text = model({}, 'Limträ – GL30c');
  const utf16 = (prefix) => Buffer.from(prefix + text, 'utf16le');

  it.each([
    ['raw UTF-8', text],
    ['a byte order mark', `\uFEFF${text}`],
    ['Windows-1252', Buffer.from(text.replace('–', '\x96'), 'latin1')],
    ['UTF-16', utf16('\uFEFF')],
    ['UTF-16 with no mark', utf16('')],
    ['big-endian UTF-16', utf16('\uFEFF').swap16()],
    ['CRLF', text.replaceAll('\n', '\r\n')],
    ['CR alone', text.replaceAll('\n', '\r')],
    ['spaces', text.replace(/^(#.*)$/gm, (line) => line.replace(/[=(),;]/g, ' $& '))],
    ['comments', `/* it's; #1=X( */${text.replaceAll(',$', ",/* '#9); */$")}/* end */`],
    ['lower case', text.replace(/IFC\w+\(|\.[A-Z]+\./g, (word) => word.toLowerCase())],
    ['an archive', zipped({ 'a/Hall.IFC': text, '__MACOSX/a/._Hall.IFC': 'fork', 'notes.txt': 'x' })],
  ])('%s', async (_, content) => {
    const { elements, warnings, sha256 } = await read(content);
    const line = text.split('\n').findIndex((one) => one.includes('IFCBEAM')) + 1;
    expect(elements).toMatchObject([{ name: 'Limträ – GL30c', ifcClass: 'IFCBEAM', line }]);
    expect(elements[0].whereabouts).toEqual([
      [1250, 0, 0],
      [1350, 20, 30],
    ]);
    expect(warnings).toEqual([]);
    expect(sha256).toBe(createHash('sha256').update(content).digest('hex'));
  });

  it('has several entities on a line, or one over several', async () => {
    const [oneLine, wrapped] = [
      await read(CLEAN.replaceAll('\n', '')),
      await read(CLEAN.replace("'Beam',", "\n'Be\nam'\n,")),
    ];
    expect(oneLine.elements).toMatchObject([{ name: 'Beam', line: 1 }]);
    expect(wrapped.elements).toMatchObject([{ name: 'Beam' }]);
  });

  it.each([
    'IFC2X3',
    'ifc2x3_tc1',
    'IFC4',
    'IFC4_ADD2_TC1',
    'IFC4X1',
    'IFC4X2',
    'Ifc4x3',
    'IFC4X3_RC4',
    'IFC4X3_ADD2',
    'IFC4.3',
  ])('declares the schema %s', async (schema) => expect((await read(model({ schema }))).schema).toBe(schema));

  it.each([
    ["Joiner''s", "Joiner's"],
    ['a\\\\b', 'a\\b'],
    ['Tr\\X\\E4ger', 'Träger'],
    ['Tr\\S\\dger', 'Träger'],
    ['\\X2\\00C400DF\\X0\\', 'Äß'],
    ['\\X2\\D83EDEB5\\X0\\', '🪵'],
    ['\\X4\\0001FAB5\\X0\\', '🪵'],
    ['\\PB\\\\S\\9', 'š'],
    ["\\S\\' 5", '§ 5'],
    ["\\S\\'' 5", '§ 5'],
    ["5 \\S\\'", '5 §'],
    ["5 \\S\\''", '5 §'],
    ['C:\\models\\S\\', 'C:\\models\\S\\'],
    ['a;b) /* #1', 'a;b) /* #1'],
  ])('writes a name as %s', async (written, name) => {
    expect((await read(model({}, written))).elements[0].name).toBe(name);
  });

  it.each([
    ['a stair with 15 treads of 175', "#900=IFCSTAIRFLIGHT('s',$,$,$,$,$,$,$,16,15,175.,250.,$);"],
    ['coordinates with no decimal point', '#900=IFCCARTESIANPOINT((5,250.5,0));'],
    ['a very high entity number', '#9000000000=IFCCARTESIANPOINT((0.,0.));'],
    ['a broken number that is not needed', "#900=IFCQUANTITYVOLUME('V',$,$,-1.#IND,$);"],
  ])('holds %s', async (_, line) => expect((await read(withLines(line))).warnings).toEqual([]));

  it('has a dangling reference that the result does not depend on', async () => {
    const { warnings } = await read(withLines('#900=IFCSTYLEDITEM(#100,(#901),$);'));
    expect(warnings).toEqual([expect.stringMatching(/^Line \d+ refers to #901, which is missing/)]);
  });

  it('gives two elements one GlobalId', async () => {
    const { warnings } = await read(
      withLines("#900=IFCBEAM('x',$,$,$,$,$,$,$,$);", "#901=IFCBEAM('x',$,$,$,$,$,$,$,$);"),
    );
    expect(warnings).toEqual([expect.stringContaining('GlobalId "x" of an earlier one')]);
  });
});

describe('a file that is refused', () => {
  it.each([
    ['empty', ' \n', /is empty/],
    ['not IFC', '%PDF-1.7', /not an IFC file/],
    ['a Git LFS pointer', 'version https://git-lfs.github.com/spec/v1\noid sha256:00\n', /git lfs pull/],
    ['ifcXML', '<?xml version="1.0"?><ifcXML/>', /ifcXML.*STEP/],
    ['zipped ifcXML', zipped({ 'a.ifcxml': '<ifcXML/>' }), /ifcXML.*STEP/],
    ['cut within an entity', CLEAN.slice(0, -60), /truncated/],
    ['cut between entities', CLEAN.slice(0, CLEAN.lastIndexOf('ENDSEC')), /truncated/],
    ['two files in one', CLEAN + CLEAN, /more model data/],
    ['a merge conflict', withLines('<<<<<<< HEAD'), /line \d+: expected an entity but found "<<<<<<< HEAD"/],
    ['a lost bracket', withLines('#900=IFCDIRECTION((1.,0.);'), /closing bracket/],
    ['a lost quote', withLines("#900=IFCMATERIAL('C24,$,$);"), /quote/],
    ['a missing point', CLEAN.replace(/#100=.*\n/, ''), /IFCAXIS2PLACEMENT3D\) refers to #100, which is missing/],
    ['a missing element', withLines("#900=IFCRELASSOCIATESMATERIAL('',$,$,$,(#901),#4);"), /refers to #901/],
    ['a duplicate number', withLines('#4=IFCDIRECTION((1.,0.));'), /#4 is already defined on line 8/],
    ['a broken coordinate', CLEAN.replace('(100.,20.)', '(100.,1.2.3)'), /expected a comma/],
    ['a coordinate that is no number', CLEAN.replace('(100.,20.)', '(100.,NaN)'), /expected a value/],
    ['thousands commas in a point', CLEAN.replace('1250.', '1,250.'), /thousands separators.*1,250\./],
    ['thousands commas in a depth', CLEAN.replace('#7,30.', '#7,2,600.'), /thousands separators/],
    ['thousands commas in a flat point', CLEAN.replace('(100.,20.)', '(1,100.,20.)'), /thousands separators/],
    ['decimal commas', CLEAN.replace('(100.,20.)', '(100,5,20,5)'), /decimal marks/],
    ['an unknown schema', model({ schema: 'AUTOMOTIVE_DESIGN' }), /"AUTOMOTIVE_DESIGN" is not supported/],
    ['no length unit', CLEAN.replace('((#1,#2))', '((#2))'), /no length unit/],
    ['an archive with no model', zipped({ 'a.txt': 'x' }), /no \.ifc file/],
    ['an archive with two', zipped({ 'a.ifc': CLEAN, 'b.ifc': CLEAN }), /2 IFC files \("a.ifc", "b.ifc"\)/],
    ['a truncated archive', zipped({ 'a.ifc': CLEAN }).subarray(0, 200), /archive is damaged/],
  ])('%s', async (_, content, message) => {
    const error = await refusal(content);
    expect(error).toBeInstanceOf(InputError);
    expect(error).toMatchObject({ file: 'test.ifc', code: 'invalid', message: expect.stringMatching(message) });
  });
});

describe('a file past a limit', () => {
  const built = (build) => {
    const text = new Text();
    build(text, `#${text.next}`);
    return text;
  };
  const bomb = Buffer.from(zipped({ 'a.ifc': CLEAN + ' '.repeat(1e6) }));
  const understated = Buffer.from(bomb);
  understated.writeUInt32LE(100, 22);
  understated.writeUInt32LE(100, understated.lastIndexOf('PK\x01\x02') + 24);

  it.each([
    ['size', CLEAN, { fileBytes: 100 }, /limit is 100 bytes/],
    ['unzipped size', bomb, { unzippedBytes: 1e5 }, /unzips to more/],
    ['unzipped size that the archive understates', understated, { unzippedBytes: 1e5 }, /unzips to more/],
    ['brackets', withLines(`#900=IFCX${'('.repeat(33)}${')'.repeat(33)};`), {}, /brackets are nested/],
    [
      'a placement within itself',
      built((t, self) => t.element({ placement: t.placement('#5', self) })),
      {},
      /within itself/,
    ],
    [
      'a mapped item within itself',
      built((t, self) => t.element({ body: [t.add('MAPPEDITEM(#102,$)'), t.map(self)][0] })),
      {},
      /within itself/,
    ],
    [
      'a difference within itself',
      built((t, self) => t.element({ body: t.add(`BOOLEANRESULT(.DIFFERENCE.,${self},#4)`) })),
      {},
      /within itself/,
    ],
    [
      'a cutter within itself',
      built((t, self) => t.element({ body: t.add(`BOOLEANRESULT(.DIFFERENCE.,#4,${self})`) })),
      {},
      /within itself/,
    ],
    [
      'a union within itself',
      built((t, self) => t.element({ body: t.add(`BOOLEANRESULT(.UNION.,${self},${self})`) })),
      {},
      /within itself/,
    ],
    [
      'assemblies within each other',
      built((t) => {
        const [a, b] = [t.element(), t.element()];
        t.relate('AGGREGATES', a, `(${b})`);
        t.relate('AGGREGATES', b, `(${a})`);
      }),
      {},
      /within itself/,
    ],
    [
      'mapped items that multiply',
      built((t) => {
        let item = t.box([1, 1, 1]);
        for (let level = 0; level < 40; level++) item = t.mapped(t.map([item, item]));
        t.element({ body: item });
      }),
      { items: 10_000 },
      /past 10000 solids/,
    ],
  ])('%s', async (_, content, limits, message) => {
    expect(await refusal(content, { limits })).toMatchObject({
      code: 'too-large',
      message: expect.stringMatching(message),
    });
  });
});
