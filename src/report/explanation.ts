import { remarksOn } from './digest.js';
import { printable } from './plain-text.js';
import type { Calculation, CalculationStep, Report, ReportedConnection } from './schema.js';
import { qualified, resistanceRows, withUnit } from './working-words.js';

const STATUS = { pass: 'PASS', review: 'REVIEW', fail: 'FAIL', 'not-covered': 'NOT COVERED' } as const;

/** The whole calculation of one connection, for a terminal. */
export function renderExplanation(report: Report, connection: ReportedConnection): string {
  const calculation = report.calculations?.[connection.calculation ?? -1] ?? { inputs: [], sections: [] };
  const lines = [
    ...heading(connection),
    ...inputLines(calculation, connection),
    ...calculation.sections.flatMap((section) => sectionLines(section, connection, report)),
    ...resultLines(connection),
    ...(connection.notVerified.length > 0 ? ['', 'Not verified'] : []),
    ...connection.notVerified.map(
      (index) => `  ${report.notVerified[index]!.text} (${report.notVerified[index]!.clause})`,
    ),
    '',
    `Partial factors: ${report.basis.factors.map(({ name, value, origin }) => `${name} ${value} (${origin})`).join(', ')}`,
  ];
  return `${lines.map(printable).join('\n')}\n`;
}

function heading({ id, status, purpose, screws, members, product, storey }: ReportedConnection): string[] {
  const names = [...new Set(screws.map(({ name }) => name))];
  const counts = names.map((name) => `${screws.filter((screw) => screw.name === name).length} × ${name}`);
  return [
    `${id}: ${STATUS[status]}`,
    `  ${counts.join(', ')}${product ? `, ${product.eta}` : ''}; purpose ${purpose}${storey ? `; ${storey}` : ''}`,
    ...members.map(({ role, name, material, globalId }) => `  ${role.padEnd(6)} "${name}", ${material}, ${globalId}`),
  ];
}

function inputLines({ inputs }: Calculation, connection: ReportedConnection): string[] {
  const rows = inputs
    .toSorted((a, b) => (a.member ?? -1) - (b.member ?? -1))
    .map(
      ({ symbol, member, value, unit, about, origin }) =>
        [`${qualified(symbol, member, connection)} = ${withUnit(value, unit)}`, `${about}  [${origin}]`] as const,
    );
  const width = Math.max(0, ...rows.map(([left]) => left.length));
  return rows.length > 0 ? ['', 'Inputs', ...rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`)] : [];
}

function sectionLines(
  { title, check: index, steps }: Calculation['sections'][number],
  connection: ReportedConnection,
  report: Report,
): string[] {
  const working = steps.flatMap((step) => stepLines(step, connection));
  const check = index === undefined ? undefined : connection.checks[index]!;
  if (!check) return ['', title, ...working];
  const source = check.clause === 'timberlint' ? '' : `  [${check.clause}]`;
  const where =
    check.member && check.actual === null && check.status === 'pass'
      ? ` (${connection.members.find(({ globalId }) => globalId === check.member)!.role})`
      : '';
  return [
    ...(working.length > 0 || check.fix ? [''] : []),
    `${STATUS[check.status]} ${check.rule}${where}: ${check.message}${source}`,
    ...working,
    ...(check.fix ? [`  To mend it: ${check.fix}`] : []),
    ...remarksOn(check, report).map((remark) => `  ${remark}`),
  ];
}

function stepLines(
  { symbol, about, member, formula, substituted, value, unit, clause, governs }: CalculationStep,
  connection: ReportedConnection,
): string[] {
  const name = about ? qualified(symbol, member, connection) : symbol;
  const indent = ' '.repeat(name.length + 5);
  const result = withUnit(value, symbol === 'holds' ? '' : unit);
  const worked = substituted === value || substituted === formula ? '' : `${substituted} = `;
  return [
    ...(about ? [`  ${about}${clause.startsWith('timberlint') ? '' : `  [${clause}]`}`] : []),
    ...(worked
      ? [`    ${name} = ${formula}`, `${indent}= ${worked}${result}`]
      : [`    ${name} = ${formula === value ? '' : `${formula} = `}${result}`]),
    ...(governs ? [`${indent}governed by ${governs}`] : []),
  ];
}

function resultLines(connection: ReportedConnection): string[] {
  const { resistance, utilisation } = connection;
  if (!resistance) return [];
  const { bounded, reliable } = resistance;
  return [
    '',
    `Results${bounded ? ', on the safe side of what is unknown' : ''}${reliable ? '' : '; not to be relied on while the detailing fails'}`,
    ...resistanceRows(connection).flatMap(([heading, figures]) => (figures ? [`  ${heading}: ${figures}`] : [])),
    `  Utilisation: ${utilisation === null ? 'none, as no load is checked' : utilisation.toFixed(2)}`,
  ];
}
