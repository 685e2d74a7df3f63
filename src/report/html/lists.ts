import { groupBy } from '../../collections.js';
import { WAIVER_STATES } from '../columns.js';
import { answerLine, waiversInOrder } from '../digest.js';
import { counted } from '../plain-text.js';
import type { Report } from '../schema.js';
import { escaped, textElement } from '../xml.js';
import { bullets, citation, note, span, table, tag, whole } from './markup.js';

const MOST_IGNORED = 200;

export const questionsOf = ({ questions }: Report): string =>
  table(questions, [
    ['Question', ({ question }) => question],
    [
      'Answer with',
      (question) => ({
        markup: textElement('code', answerLine(question)),
      }),
    ],
    ['Connections waiting', ({ connections }) => whole(connections), 'figure'],
    ['On this alone', ({ decides }) => whole(decides), 'figure'],
  ]);

export const waiversOf = (report: Report): string =>
  table(waiversInOrder(report), [
    ['State', ({ state }) => ({ markup: span(`state ${state}`, WAIVER_STATES[state]) })],
    ['Rule', ({ rule }) => rule, 'key'],
    ['Connection', ({ connection }) => connection, 'key'],
    ['At', ({ actual }) => `${actual ?? ''}`, 'figure'],
    ['Reason', ({ reason }) => reason],
    ['By', ({ by }) => by],
    ['Until', ({ until }) => until ?? '', 'key'],
  ]);

export const closedOf = ({ baseline }: Report): string =>
  table(baseline?.closed ?? [], [
    ['State', ({ state }) => ({ markup: span('state', state) })],
    ['Rule', ({ rule }) => rule, 'key'],
    ['Connection', ({ connection }) => connection, 'key'],
    ['In the baseline', ({ message }) => message],
  ]);

export const assumptionsOf = ({ assumptions }: Report): string =>
  table(assumptions, [
    ['Assumption', ({ text }) => text],
    ['Connections', ({ connections }) => whole(connections), 'figure'],
  ]);

export const notVerifiedOf = ({ notVerified }: Report): string =>
  table(notVerified, [
    ['Left to the engineer', ({ text }) => text],
    ['Clause', ({ clause }) => citation(clause), 'source'],
    ['Connections', ({ connections }) => whole(connections), 'figure'],
  ]);

export function ignoredOf({ ignored }: Report): string {
  const reasons = [...groupBy(ignored, ({ reason }) => reason)].map(([reason, own]) =>
    tag(
      'details',
      undefined,
      tag('summary', undefined, escaped(`${counted(own.length, 'element')}: ${reason}`)),
      table(own.slice(0, MOST_IGNORED), [
        ['Name', ({ name }) => name],
        ['Class', ({ ifcClass }) => ifcClass],
        ['GlobalId', ({ globalId }) => globalId, 'key'],
      ]),
      own.length > MOST_IGNORED
        ? note(`And ${whole(own.length - MOST_IGNORED)} more, which the JSON report lists.`)
        : '',
    ),
  );
  return reasons.join('');
}

export const warningsOf = ({ warnings }: Report): string => bullets(warnings);
