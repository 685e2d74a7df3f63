import fc from 'fast-check';
import { unzipSync, Zip, ZipDeflate, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { utils, write } from 'xlsx';
import { InputError } from '../../src/errors.js';
import { readLoads } from '../../src/project/loads.js';

const read = (content) => readLoads('loads', Buffer.from(content));
const forces = async (content) => (await read(content)).rows.map(({ action }) => action.force);

function workbook(sheets, change = () => {}) {
  const book = utils.book_new();
  for (const [name, rows] of Object.entries(sheets)) utils.book_append_sheet(book, utils.aoa_to_sheet(rows), name);
  change(book.Sheets[book.SheetNames[0]], book);
  return write(book, { type: 'buffer', bookType: 'xlsx', compression: true });
}

describe('rows', () => {
  it('reads each kind of action, and skips rows that are not filled', async () => {
    const { rows, warnings } =
      await read(`connection,case,duration,model,Fx,Fy,Fz,axial,lateral,force,moment,qParallel,qPerpendicular,pointLoad,Storey
a,ULS 1,Medium term,hall.ifc,1,,-3,0,0,,,,,,Roof
b,,,,,,,,,,,,,,Roof
c,W,,,,,,,-2,,,,,,
d,W,,,,,,,,40,,,,,
e,W,,,,,,,,,,0.5,,1.5,`);
    expect(rows).toEqual([
      {
        row: 2,
        connection: 'a',
        case: 'ULS 1',
        duration: 'medium-term',
        model: 'hall.ifc',
        action: { kind: 'vector', force: [1, 0, -3] },
      },
      { row: 4, connection: 'c', case: 'W', action: { kind: 'components', axial: 0, lateral: 2 } },
      { row: 5, connection: 'd', case: 'W', action: { kind: 'reinforcement', force: 40 } },
      { row: 6, connection: 'e', case: 'W', action: { kind: 'line', parallel: 0.5, perpendicular: 0, point: 1.5 } },
    ]);
    expect(warnings).toEqual([]);
  });

  it.each([
    ['semicolons and decimal commas', 'connection;Fx;Fz\na;1,250;-2,5'],
    ['tabs and a typographic minus', 'Connection ID\tF_x,Ed\tFZ\na\t1.25\t−2.5'],
    ['a sep= line', 'sep=|\r\nconnection|Fx|Fz\r\na|1.25|-2.5\r\n'],
    ['a title and blank rows', 'Hall, loads; rev. 2\n\nconnection,Fx,Fz\n,,\n# roof\na,1.250,-2.5\n'],
    ['units in the header', 'connection,Fx (N),Fz [MN]\na,1250,-2.5e-3'],
    ['a row of units', 'connection;Fx;Fz\n;[N];[daN]\na;1 250;-250'],
    ['units in the cells', 'connection,Fx,Fz\na,1250 N,-2.5 kN'],
    ['grouped thousands', 'connection;Fx/N;Fz in N\na;1.250;-2.500,0'],
    ['quotes and spaces', '"connection", "Fx", "Fz"\n"a", "1,25", "-2,5"'],
    ['a repeated header', 'connection,Fx,Fz\nconnection,Fx,Fz\na,1.25,-2.5,'],
    [
      'a workbook with text for numbers',
      workbook({ Loads: [['Title'], [], ['connection', 'Fx [kN]', 'Fz'], ['a', 1.25, ' -2,5']] }),
    ],
  ])('reads %s', async (_name, content) => {
    expect(await forces(content)).toEqual([[1.25, 0, -2.5]]);
  });

  it.each([
    ['connection;Fx\na;1,250', 'row 2, column Fx: "1,250" could be 1.25 or 1250'],
    ['connection;Fx\na;2,5\nb;1.250', 'row 3, column Fx: "1.250" could be'],
    ['connection,Fx\na,2.5\nb,"1,250"', 'could be 1.25 or 1250'],
    ['connection,Fx,Fz\na,1,25,3', 'row 2: the row has 4 cells and the header 3'],
    ['connection,Fx,Fy,Fz\na,1,25,,', 'row 2: the row has 5 cells'],
    ['connection,Fx\na,twelve', 'row 2, column Fx: "twelve" is not a number'],
    ['connection,Fx\na,#N/A', 'is not a number'],
    ['connection,Fx\na,1e999', 'is not a number'],
    ['connection,Fx [kip]\na,1', 'the unit "kip" is not one of kN'],
    ['connection,moment [kN]\na,1', 'is not one of kNm'],
    ['connection,Fx,Fx [N]\na,1,2', 'are both the column Fx'],
    ['connection,Fx,axial\na,1,2', 'gives both Fx and axial'],
    ['connection,Fx\n#12,x', 'row 2, column Fx'],
    ['connection,Fx\n,1', 'names no connection'],
    ['connection,Fx,duration\na,1,snow', 'column duration: "snow" is not one of permanent'],
    ['connection,Fx\na,1\nconnection,axial', 'row 3, column Fx: a second header'],
    ['connection,Fx\n"a,1\nb,2', 'row 2: a quotation mark'],
    ['joint;Fx\na;1', 'row 1: the header has no column "connection"'],
    ['connection,N,V\na,1,2', 'none of the load columns'],
    ['hello', 'no header'],
    [' \n', 'empty'],
    ['version https://git-lfs.github.com/spec/v1\n', 'Git LFS'],
  ])('refuses %j', async (text, message) => {
    await expect(read(text)).rejects.toThrow(InputError);
    await expect(read(text)).rejects.toThrow(message);
  });

  it.each(['Mx', 'Fzz', 'Fz_k', 'laterl', 'Wind [kN]', 'Shear', ''])(
    'warns that the column %j is not read',
    async (title) => {
      expect((await read(`connection,Fx,${title}\na,1,2`)).warnings).toEqual([expect.stringContaining('is not read')]);
    },
  );

  it('warns of short rows, and of a table with no loads', async () => {
    expect((await read('connection,Fx,Fz\na,1')).warnings).toEqual([
      expect.stringContaining('row 2: the row has fewer cells'),
    ]);
    expect((await read('connection,Fx\na,')).warnings).toEqual(['loads: no row has a load.']);
  });
});

describe('workbooks', () => {
  const table = (name, value) => [
    ['connection', 'Fx'],
    [name, value],
  ];

  it('reads every visible sheet of loads, and says which it left out', async () => {
    const sheets = {
      Notes: [['Read me']],
      Roof: table('a', 1),
      Floor: table('b', 2),
      Old: table('c', 3),
      Odd: [['joint', 'Fx', 'Fy']],
    };
    const { rows, warnings } = await read(
      workbook(sheets, (_sheet, book) => utils.book_set_sheet_visibility(book, 'Old', 1)),
    );
    expect(rows.map(({ sheet, connection }) => `${sheet} ${connection}`)).toEqual(['Roof a', 'Floor b']);
    expect(warnings).toEqual([
      expect.stringMatching(/"Old".*hidden/),
      expect.stringMatching(/"Odd".*no column "connection"/),
    ]);
  });

  it('fills a cell that is merged downwards, and takes the result of a formula', async () => {
    const change = (sheet) =>
      Object.assign(sheet, { '!merges': [utils.decode_range('A2:A3')], B3: { t: 'n', f: 'B2*2', v: 2 } });
    const { rows } = await read(workbook({ Loads: [...table('a', 1), [null, 0]] }, change));
    expect(rows.map(({ connection, action }) => [connection, action.force[0]])).toEqual([
      ['a', 1],
      ['a', 2],
    ]);
  });

  it.each([
    [{ t: 'n', f: '1+1' }, 'the formula has no saved result'],
    [{ t: 'e', v: 0x17 }, 'the cell holds an error'],
    [{ t: 'n', v: 46143, z: 'd-mmm' }, 'the spreadsheet has turned the cell into a date'],
    [{ t: 'b', v: true }, '"true" is not a number'],
  ])('refuses the cell %j', async (cell, message) => {
    const bytes = workbook({ Loads: table('a', 1) }, (sheet) => Object.assign(sheet, { B2: cell }));
    await expect(read(bytes)).rejects.toThrow(`sheet "Loads", row 2, column Fx: ${message}`);
  });

  it('does not take the zero that a script saves for a formula', async () => {
    const parts = unzipSync(workbook({ Loads: table('a', 1) }, (sheet) => Object.assign(sheet.B2, { f: '1+1', v: 0 })));
    expect(await forces(zipSync(parts))).toEqual([[0, 0, 0]]);
    const xml = Buffer.from(parts['xl/workbook.xml']).toString();
    parts['xl/workbook.xml'] = Buffer.from(xml.replace('</workbook>', '<calcPr fullCalcOnLoad="1"/></workbook>'));
    await expect(read(zipSync(parts))).rejects.toThrow('the formula has no saved result');
  });

  it('refuses one that is cut short, or in the old format', async () => {
    await expect(read(workbook({ Loads: table('a', 1) }).subarray(0, 900))).rejects.toThrow(InputError);
    await expect(read([0xd0, 0xcf, 0x11, 0xe0, 0])).rejects.toThrow('old XLS');
  });
});

describe('limits', () => {
  const tooLarge = expect.objectContaining({ code: 'too-large' });

  it('refuses too many bytes and too many rows', async () => {
    await expect(readLoads('loads', new Uint8Array(51 * 2 ** 20))).rejects.toThrow(tooLarge);
    await expect(read(`connection,Fx\n${'a,1\n'.repeat(501_000)}`)).rejects.toThrow(tooLarge);
  });

  it('refuses an archive that unzips to too much, though it declares no size', async () => {
    const chunks = [];
    const zip = new Zip((_error, chunk) => chunks.push(chunk));
    const part = new ZipDeflate('xl/workbook.xml', { level: 1 });
    zip.add(part);
    part.push(new Uint8Array(2 ** 22), true);
    await expect(read(Buffer.concat(Array(60).fill(chunks).flat()))).rejects.toThrow(tooLarge);
  });
});

describe('any table', () => {
  const options = { seed: 1995, numRuns: 300 };

  it('gives back the numbers written, whatever the separator, decimal mark and encoding', async () => {
    const values = fc.array(
      fc.integer({ min: -1e7, max: 1e7 }).map((hundredths) => hundredths / 100),
      { minLength: 1 },
    );
    const style = [
      fc.constantFrom(',', ';', '\t'),
      fc.constantFrom('.', ','),
      fc.constantFrom('utf8', 'utf16le', 'latin1'),
    ];
    const property = fc.asyncProperty(values, ...style, async (numbers, separator, mark, encoding) => {
      const rows = [
        ['connection', 'Fx'],
        ...numbers.map((value) => ['Träger', `"${String(value).replace('.', mark)}"`]),
      ];
      const bytes = Buffer.from(rows.map((cells) => cells.join(separator)).join('\r\n'), encoding);
      expect((await forces(bytes)).map(([x]) => x)).toEqual(numbers);
    });
    await fc.assert(property, options);
  });

  it.each([
    ['CSV', Buffer.from('connection,case,Fx [kN],Fy,Fz\na,"ULS, 1",1.5,-2,3e1\nb,ULS 2,0,,4\n')],
    [
      'XLSX',
      workbook({
        Loads: [
          ['connection', 'Fx'],
          ['a', 1],
        ],
      }),
    ],
  ])('gives finite loads or an InputError for any damage to %s', async (_name, sound) => {
    const edits = fc.array(fc.tuple(fc.nat(sound.length - 1), fc.nat(255)), { minLength: 1, maxLength: 4 });
    const property = fc.asyncProperty(edits, (changes) => {
      const bytes = Buffer.from(sound);
      for (const [at, byte] of changes) bytes[at] = byte;
      return forces(bytes).then(
        (all) => all.flat().every(Number.isFinite),
        (error) => error instanceof InputError,
      );
    });
    await fc.assert(property, { ...options, numRuns: 150 });
  });
});

it.each([
  // "Ветер" in Windows-1251.
  ['\xc2\xe5\xf2\xe5\xf0', [expect.stringMatching(/^loads.csv, line 2: .*another code page/)]],
  ['Gr\xf6\xdfte B\xf6', []],
])('warns of a legacy code page only where the text is not Western: %s', async (name, warnings) => {
  const bytes = Buffer.from(`connection,case,Fx,Fy,Fz\nC-1,${name},1,0,0\n`, 'latin1');
  expect((await readLoads('loads.csv', bytes)).warnings).toEqual(warnings);
});
