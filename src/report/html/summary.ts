import { groupBy } from '../../collections.js';
import { baselineCounts, extentOf } from '../digest.js';
import { DISCLAIMER } from '../plain-text.js';
import type { Report } from '../schema.js';
import { textElement } from '../xml.js';
import { facts, note, STATUS_NAMES, span, table, tag, whole } from './markup.js';

export function summaryOf(report: Report): string {
  const { summary, baseline, waivers } = report;
  const { fail, review, notCovered, pass, checked, withoutLoads } = summary;
  const tiles = Object.entries({ fail, review, 'not-covered': notCovered, pass }).map(([status, count]) =>
    tag(
      'div',
      count > 0 ? `tile ${status}` : 'tile',
      textElement('b', whole(count)),
      span('name', STATUS_NAMES[status as keyof typeof STATUS_NAMES]),
    ),
  );
  const applied = waivers.filter(({ state }) => state === 'applied').length;
  const sentences = [
    `${extentOf(report)}.`,
    checked === 0 ? 'Nothing was verified.' : '',
    withoutLoads > 0 ? `With no load, so with no capacity check: ${whole(withoutLoads)}.` : '',
    waivers.length > 0 ? `Waivers that apply: ${applied} of ${waivers.length}.` : '',
    baseline ? `Against the baseline: ${baselineCounts(baseline)}.` : '',
  ];
  return tag('div', 'tiles', ...tiles) + textElement('p', sentences.filter(Boolean).join(' ')) + note(DISCLAIMER);
}

export function basisOf({ models, basis, tool, baseline }: Report): string {
  const factors = [...groupBy(basis.factors, ({ origin }) => origin)].map(
    ([origin, own]) => `${own.map(({ name, value }) => `${name} ${value}`).join(', ')} (${origin})`,
  );
  return (
    table(models, [
      ['Model', ({ file }) => file],
      ['Schema', ({ schema }) => schema],
      ['SHA-256', ({ sha256 }) => ({ markup: textElement('code', sha256) })],
    ]) +
    table(basis.packs, [
      ['Document', ({ document }) => document],
      ['Edition', ({ edition }) => edition],
      ['Subject', ({ title }) => title],
    ]) +
    facts([
      ['Configuration', basis.configuration ?? 'none'],
      ['Loads', basis.loads ?? 'none'],
      ['Baseline', baseline?.file ?? ''],
      ['National annex', basis.annex ?? 'none'],
      ['Partial factors', factors.join('; ')],
      ['Tolerance', `${basis.tolerance} mm`],
      ['Checked with', `${tool.name} ${tool.version}`],
    ])
  );
}
