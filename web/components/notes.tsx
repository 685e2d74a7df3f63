import type { ComponentChildren, VNode } from 'preact';
import { groupBy } from '../../src/collections.js';
import { citation, whole } from '../../src/report/html/markup.js';
import { counted } from '../../src/report/plain-text.js';
import type { Report, ReportedWaiver } from '../../src/report/schema.js';
import { Paged } from './paged.js';

/** A statement, and the smaller line under it. */
type Note = readonly [text: ComponentChildren, detail?: string];

const WAIVER_STATES = {
  applied: 'Applied',
  expired: 'Expired',
  worsened: 'Lapsed: the value is worse',
  stale: 'Matches no finding',
} as const;

/** What the verdict rests on, and what it leaves out. */
export function Notes({ report }: { report: Report }): VNode {
  const isEmpty = report.summary.checked === 0;
  const section = (title: string, notes: readonly Note[], isOpen: boolean): VNode | false =>
    notes.length > 0 && (
      <details open={isOpen}>
        <summary>
          {title} <span class="count">{whole(notes.length)}</span>
        </summary>
        <Paged items={notes} label={title} size={20}>
          {([text, detail]) => (
            <>
              {text} <small>{detail}</small>
            </>
          )}
        </Paged>
      </details>
    );
  const warnings = report.warnings.map((warning): Note => [warning]);
  return (
    <div class="scroll notes">
      {section('Warnings', warnings, true)}
      {section('Waivers', report.waivers.map(waiverNote), true)}
      {section('Assumed', report.assumptions.map(countedNote), true)}
      {section('Not verified', report.notVerified.map(countedNote), true)}
      {section('Materials', report.materials.map(materialNote), isEmpty)}
      {section('Fasteners', report.fasteners.map(fastenerNote), isEmpty)}
      {section('Ignored elements', ignoredNotes(report), isEmpty)}
      {section('Basis', basisNotes(report), false)}
    </div>
  );
}

const joined = (...parts: (string | false | undefined)[]): string => parts.filter(Boolean).join(' · ');

const waiverNote = ({ state, reason, rule, connection, by, until }: ReportedWaiver): Note => [
  <>
    <span class="tag">{WAIVER_STATES[state]}</span> {reason}
  </>,
  joined(rule, connection, `by ${by}`, until && `until ${until}`),
];

const countedNote = ({ text, clause, connections }: { text: string; clause?: string; connections: number }): Note => [
  text,
  joined(clause && citation(clause), counted(connections, 'connection')),
];

const materialNote = ({ name, members, kind, classes, known }: Report['materials'][number]): Note => [
  name,
  joined(counted(members, 'member'), known ? `taken as ${classes.join(' or ')}` : `${kind ?? 'material'} not known`),
];

const fastenerNote = ({ name, count, screw, product }: Report['fasteners'][number]): Note => [
  name,
  joined(counted(count, 'piece'), product?.eta ?? (screw ? 'a screw that no pack knows' : 'not a screw')),
];

const ignoredNotes = ({ ignored }: Report): Note[] =>
  [...groupBy(ignored, ({ name, reason }) => `${name}\n${reason}`).values()].map((own) => {
    const { name, ifcClass, reason, globalId } = own[0]!;
    return [`${name || ifcClass}: ${reason}`, own.length === 1 ? globalId : counted(own.length, 'element')];
  });

const basisNotes = ({ models, basis, tool }: Report): Note[] => [
  ...models.map(({ file, schema, sha256 }): Note => [file, joined(schema, `SHA-256 ${sha256}`)]),
  ...basis.packs.map(({ document, edition, title }): Note => [document, joined(title, `edition of ${edition}`)]),
  [
    `Partial factors${basis.annex ? `, annex ${basis.annex}` : ''}`,
    joined(...basis.factors.map(({ name, value, origin }) => `${name} ${value} (${origin})`)),
  ],
  [`A length may fall short of its limit by ${basis.tolerance} mm`],
  [`${tool.name} ${tool.version}`],
];
