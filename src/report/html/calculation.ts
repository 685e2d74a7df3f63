import type { Calculation, CalculationStep, Check, Report, ReportedConnection } from '../schema.js';
import { qualified, resistanceRows, tiedToUnit } from '../working-words.js';
import { escaped, textElement } from '../xml.js';
import { badge, bullets, citation, facts, note, prose, ratioText, span, states, table, tag } from './markup.js';

type Section = Calculation['sections'][number];

const heading = (text: string): string => textElement('h4', text);

/**
 * The calculation of one connection as an HTML fragment with no ids, styles or scripts.
 * Where the report holds no working for it, there are still its checks and results.
 */
export function renderCalculation(report: Report, connection: ReportedConnection): string {
  const calculation = report.calculations?.[connection.calculation ?? -1];
  const sections = calculation?.sections ?? [];
  const stepsTo = new Map(sections.map(({ check, steps }) => [check, steps]));
  const reminders = connection.notVerified.map((index) => report.notVerified[index]!);
  return tag(
    'div',
    'calculation',
    calculation ? inputs(calculation, connection) : note('The working of this connection is not in this report.'),
    ...sections.map((section) => (section.check === undefined ? working(section, connection) : '')),
    heading('Checks'),
    ...connection.checks.map((check, index) => checked(check, stepsTo.get(index) ?? [], connection)),
    results(connection),
    reminders.length > 0 ? heading('Not verified') : '',
    bullets(reminders.map(({ text, clause }) => `${text} (${clause})`)),
  );
}

function inputs(calculation: Calculation, connection: ReportedConnection): string {
  const rows = table(
    calculation.inputs.toSorted((a, b) => (a.member ?? -1) - (b.member ?? -1)),
    [
      ['Symbol', ({ symbol, member }) => qualified(symbol, member, connection), 'key'],
      ['Value', ({ value, unit }) => tiedToUnit(value, unit)],
      ['Meaning', ({ about }) => about],
      ['From', ({ origin }) => origin, 'source'],
    ],
    'inputs',
  );
  return rows && heading('Inputs') + rows;
}

const working = ({ title, steps }: Section, connection: ReportedConnection): string =>
  steps.length === 0 ? '' : heading(title) + steps.map((step) => worked(step, connection)).join('');

function worked(step: CalculationStep, connection: ReportedConnection): string {
  const { symbol, about, member, formula, substituted, value, unit, clause, governs } = step;
  const stages = [...new Set([formula, substituted])].filter((stage) => stage !== value);
  const [first, second] = stages.map((stage) => `${escaped(stage.replaceAll(' * ', ' · '))} `);
  const name = escaped(about ? qualified(symbol, member, connection) : symbol);
  const result = textElement('b', tiedToUnit(value, symbol === 'holds' ? '' : unit));
  const source = citation(clause) && ` ${textElement('cite', clause)}`;
  return tag(
    'div',
    'step',
    about && tag('p', 'about', escaped(about), source),
    tag('p', 'formula', `${name} = `, first ?? '', second ? `<br>= ${second}` : '', first ? '= ' : '', result),
    governs ? textElement('p', `Governed by ${governs}`, { class: 'governs' }) : '',
  );
}

function checked(check: Check, steps: readonly CalculationStep[], connection: ReportedConnection): string {
  const { status, rule, message, clause, fix } = check;
  const role = connection.members.find(({ globalId }) => globalId === check.member)?.role;
  const where = role && connection.members.length > 1 ? `${rule}, ${role}` : rule;
  const source = citation(clause) && ` ${textElement('cite', clause)}`;
  return tag(
    'div',
    'check',
    tag('p', 'verdict', badge(status), states(check), ` ${escaped(message)} `, span('rule', where), source),
    ...steps.map((step) => worked(step, connection)),
    fix && tag('p', 'fix', prose(fix)),
  );
}

function results(connection: ReportedConnection): string {
  const { resistance, utilisation } = connection;
  if (!resistance) return '';
  const { bounded, reliable } = resistance;
  return (
    heading('Results') +
    facts([
      ...resistanceRows(connection),
      ['Utilisation', utilisation === null ? 'none, as no load is checked' : ratioText(utilisation)],
    ]) +
    (bounded ? note('An input is unknown, so these figures are on the safe side.') : '') +
    (reliable ? '' : note('These figures are not to be relied on while the detailing fails.'))
  );
}
