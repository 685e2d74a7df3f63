// Writes the pages of docs/ that are made from the packs: `npm run docs`.
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { distinct } from '../src/collections.js';
import { describePack } from '../src/rules/describe.js';
import * as facts from '../src/rules/facts.js';
import { builtInIds, builtInPack } from '../src/rules/library.js';
import type { PackData } from '../src/rules/pack-schema.js';
import { readPack } from '../src/rules/read-pack.js';

const pathOf = (path: string): string => fileURLToPath(new URL(`../${path}`, import.meta.url));

/** As its own files have it, with nothing inherited. */
const written = (id: string): PackData => readPack(pathOf(`src/rules/${id}`));

const code = (text: string): string => `\`${text}\``;

function table(header: readonly string[], rows: readonly (readonly string[])[]): string {
  const cell = (text: string): string => text.replace(/\s+/g, ' ').replace(/[|<*]/g, '\\$&');
  const line = (cells: readonly string[]): string => `| ${cells.map(cell).join(' | ')} |`;
  return [line(header), `|${'---|'.repeat(header.length)}`, ...rows.map(line)].join('\n');
}

const page = (title: string, source: string, ...blocks: string[]): string =>
  `${[`# ${title}`, `<!-- Made by \`npm run docs\` from ${source}. Do not edit. -->`, ...blocks].join('\n\n')}\n`;

const STATUSES = { checked: 'Checked', engineer: 'Left to the engineer', 'not-design': 'Not a design matter' } as const;

function clausesPage(): string {
  const etas = builtInIds()
    .map(written)
    .filter(({ role }) => role === 'products');
  const counts = etas.map(({ document, provisions }) => [
    document,
    ...Object.keys(STATUSES).map((status) => String(provisions.filter((own) => own.status === status).length)),
  ]);
  return page(
    'Clauses',
    'the `provisions` of each pack',
    'What timberlint does with each clause of each ETA. The rule ids are those of the report. The entries are the ' +
      'rules, layouts, formulas, tables and reminders of the [pack](packs.md) that carry the clause; a formula or ' +
      'table acts through the rules that read it.',
    table(['Document', ...Object.values(STATUSES)], counts),
    ...etas.flatMap((data) => [`## ${data.document}`, `${data.title}, edition ${data.edition}.`, clausesOf(data)]),
  );
}

function clausesOf({ id, provisions }: PackData): string {
  const { rules } = describePack(builtInPack(id));
  const rows = provisions.map(({ clause, subject, status, by, reason }) => {
    const ids = distinct(rules.filter(({ name }) => by.includes(name)).map((rule) => rule.id));
    return [clause, subject, STATUSES[status], ids.map(code).join(', '), by.map(code).join(', '), reason ?? ''];
  });
  return table(['Clause', 'Subject', 'Status', 'Rule ids', 'Entries', 'Reason or note'], rows);
}

function readingsOf(data: PackData): string[][] {
  const entries = [
    ...[...data.families, ...data.rules, ...data.layouts].map((entry) => [entry.name, entry] as const),
    ...[data.tables, data.threads, data.lookups, data.formulas].flatMap((map) => Object.entries(map)),
  ];
  return entries
    .flatMap(([name, { clause, reading }]) => (reading ? [[clause, code(name), reading]] : []))
    .sort(([a], [b]) => a!.localeCompare(b!, 'en', { numeric: true }));
}

function readingsPage(): string {
  return page(
    'Readings',
    'every `reading` of every pack',
    'How the packs read their documents where these are silent, unclear or at odds with themselves. The readings of ' +
      '`en-1995-1-1` hold in every pack that does not replace the entry. A clause of "timberlint" is the product’s ' +
      'own rule, with no document to cite.',
    ...builtInIds()
      .map(written)
      .flatMap((data) => [
        `## ${data.document} (${code(data.id)})`,
        table(['Clause', 'Entry', 'Reading'], readingsOf(data)),
      ]),
  );
}

const FACT_GROUPS = [
  ['Screw', facts.SCREW_FACTS],
  ['Connection', facts.CONNECTION_FACTS],
  ['Member', facts.MEMBER_FACTS],
  ['Load case', facts.LOAD_FACTS],
  ['Reinforcement', facts.REINFORCEMENT_FACTS],
  ['Fixing through insulation', facts.INSULATION_FACTS],
] as const;

function factsPage(): string {
  return page(
    'Facts',
    'src/rules/facts.ts',
    'The names that the conditions and expressions of a [pack](packs.md) may read. A fact of a member is that of the ' +
      'member in hand, unless it is written as `head.t`, `middle.t` or `point.t`.',
    ...FACT_GROUPS.flatMap(([title, group]) => [
      `## ${title}`,
      table(
        ['Fact', 'Unit', 'Meaning'],
        Object.entries(group).map(([name, [unit, meaning]]) => [code(name), unit, meaning]),
      ),
    ]),
  );
}

/** The text of each page, by its path. */
export const packDocs = (): Record<string, string> => ({
  'docs/clauses.md': clausesPage(),
  'docs/readings.md': readingsPage(),
  'docs/facts.md': factsPage(),
});

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  for (const [path, text] of Object.entries(packDocs())) writeFileSync(pathOf(path), text);
}
