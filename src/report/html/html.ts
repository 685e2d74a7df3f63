import { createHash } from 'node:crypto';
import { subjectOf } from '../digest.js';
import { DISCLAIMER } from '../plain-text.js';
import type { Report } from '../schema.js';
import { element, textElement } from '../xml.js';
import { calculationsOf, connectionsOf, worstFirst } from './connections.js';
import { articlesOf, findingsIndex } from './findings.js';
import { assumptionsOf, closedOf, ignoredOf, notVerifiedOf, questionsOf, waiversOf, warningsOf } from './lists.js';
import { note, tag } from './markup.js';
import { SCRIPT } from './script.js';
import { STYLE } from './style.js';
import { basisOf, summaryOf } from './summary.js';
import { utilisationsOf } from './utilisations.js';

type Section = readonly [title: string, content: string | Iterable<string>];

const sourceOf = (text: string): string => `'sha256-${createHash('sha256').update(text).digest('base64')}'`;
const anchorOf = (title: string): string => title.toLowerCase().replaceAll(' ', '-');

/** One file that needs nothing else, in pieces. Its policy lets only its own style and script run. */
export function* renderHtml(report: Report): Generator<string> {
  const name = subjectOf(report);
  const sections = sectionsOf(report).filter(([, content]) => content !== '');
  const policy = `default-src 'none'; style-src ${sourceOf(STYLE)}; script-src ${sourceOf(SCRIPT)}`;
  yield '<!doctype html>\n<html lang="en">';
  yield tag(
    'head',
    undefined,
    element('meta', { charset: 'utf-8' }),
    element('meta', { 'http-equiv': 'Content-Security-Policy', content: policy }),
    element('meta', { name: 'viewport', content: 'width=device-width, initial-scale=1' }),
    textElement('title', `Screwed connections: ${name}`),
    element('style', {}, STYLE),
  );
  yield `\n<body><header><h1>Check of screwed timber connections</h1>${textElement('p', name)}</header>\n`;
  yield tag('nav', undefined, ...sections.map(([title]) => textElement('a', title, { href: `#${anchorOf(title)}` })));
  yield '<main>';
  for (const [title, content] of sections) {
    yield `\n<section id="${anchorOf(title)}">${textElement('h2', title)}`;
    yield* typeof content === 'string' ? [content] : content;
    yield '</section>';
  }
  yield `</main>\n<footer>${note(DISCLAIMER)}</footer>${element('script', {}, SCRIPT)}</body></html>\n`;
}

/** What limits the results comes before the long lists. */
function sectionsOf(report: Report): Section[] {
  const ranked = worstFirst(report.connections);
  return [
    ['Summary', summaryOf(report) + findingsIndex(report)],
    ['Warnings', warningsOf(report)],
    ['Basis', basisOf(report)],
    ['Findings', articlesOf(report)],
    ['Questions', questionsOf(report)],
    ['Waivers', waiversOf(report)],
    ['No longer found', closedOf(report)],
    ['Utilisations', utilisationsOf(ranked)],
    ['Assumptions', assumptionsOf(report)],
    ['Not verified', notVerifiedOf(report)],
    ['Ignored', ignoredOf(report)],
    ['Connections', connectionsOf(ranked)],
    ['Calculations', ranked.length > 0 ? calculationsOf(report, ranked) : ''],
  ];
}
