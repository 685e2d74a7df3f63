import { distinct, greatest } from '../collections.js';
import { counted, printable } from '../report/plain-text.js';
import type { DescribedProduct, PackDescription } from './describe.js';

const USE = {
  products: 'always',
  shared: 'through the others',
  declared: 'if named in `packs`',
} as const;

function columns(rows: readonly (readonly string[])[], indent = ''): string[] {
  const cells = rows.map((row) => row.map(printable));
  const widths = cells[0]?.map((_, i) => greatest(cells, (row) => row[i]!.length)) ?? [];
  return cells.map((row) => (indent + row.map((cell, i) => cell.padEnd(widths[i]!)).join('  ')).trimEnd());
}

export function renderPackList(packs: readonly PackDescription[]): string {
  const rows = packs.map(({ id, document, edition, role, title }) => [id, document, edition, USE[role], title]);
  const lines = columns([['Pack', 'Document', 'Edition', 'Used', 'Title'], ...rows]);
  return `${lines.join('\n')}\n\n\`timberlint packs <id>\` lists the products and rules of one.\n`;
}

export function renderPack({ id, document, edition, title, products, rules, notVerified }: PackDescription): string {
  const sections: [string, string[]][] = [
    ['Products (diameter x lengths, mm)', products.flatMap(productLines)],
    [
      'Rules',
      columns(
        rules.map((rule) => [rule.id, rule.name, `${rule.title} [${rule.clause}]`]),
        '  ',
      ),
    ],
    ['Not verified', notVerified.map(({ text, clause }) => printable(`  ${text} [${clause}]`))],
  ];
  const body = sections.flatMap(([heading, lines]) => (lines.length > 0 ? ['', heading, ...lines] : []));
  return `${[printable(`${id}: ${title}, ${document} (${edition})`), ...body].join('\n')}\n`;
}

function productLines({ family, thread, heads, clause, sizes }: DescribedProduct): string[] {
  const ranges = sizes.map(({ diameter, minLength, maxLength }) =>
    minLength === undefined || maxLength === undefined
      ? `${diameter} (no lengths given)`
      : `${diameter}x${distinct([minLength, maxLength]).join('-')}`,
  );
  return [
    `  ${family}: ${thread} thread; ${heads.join(', ')} [${clause}]`,
    `    ${ranges.join(', ') || 'no assessed size'}`,
  ].map(printable);
}

export function renderValid({ id, products, rules }: PackDescription): string {
  const entries = distinct(rules.map(({ name }) => name)).length;
  const families = counted(products.length, 'product family', 'product families');
  return `${id} is valid: ${families}, and ${entries} rules and layouts with those that it inherits.\n`;
}
