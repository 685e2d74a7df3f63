import { distinct } from '../../collections.js';
import { memberNames, RESULT_NAMES } from '../columns.js';
import { remarksOn } from '../digest.js';
import type { NonConformance } from '../non-conformances.js';
import { counted, shortened } from '../plain-text.js';
import type { Finding, Report } from '../schema.js';
import { element, textElement, XML_DECLARATION } from '../xml.js';
import { type BcfVersion, listed } from './version.js';

export interface View {
  readonly instance: NonConformance;
  readonly guid: string;
  /** Of the comment that says which connection it shows. */
  readonly commentGuid: string;
  readonly viewpointFile: string;
  readonly snapshotFile: string;
}

export interface Topic {
  readonly finding: Finding;
  readonly guid: string;
  /** From 1, the most urgent first. */
  readonly index: number;
  readonly views: readonly View[];
}

const AUTHOR = 'timberlint';
const MOST_LISTED = 200;
const KINDS = {
  fail: { type: 'Error', priority: 'High' },
  review: { type: 'Warning', priority: 'Normal' },
  'not-covered': { type: 'Warning', priority: 'Normal' },
} as const;

const statusOf = ({ waived }: Finding): string => (waived ? 'Closed' : 'Open');

const labelsOf = ({ rule, baseline, waived }: Finding): string[] => [
  rule,
  ...(baseline ? [baseline] : []),
  ...(waived ? ['waived'] : []),
];

export function markupOf(report: Report, topic: Topic, date: string, version: BcfVersion): string {
  const { finding, views } = topic;
  const { type, priority } = KINDS[finding.status];
  const modern = version === '3.0';
  const models = distinct(
    views.flatMap(({ instance: { connection } }) =>
      [...connection.screws, ...connection.members].map(({ model }) => model),
    ),
  );
  const files = models.map((model) =>
    element('File', {}, textElement('Filename', report.models[model]!.file.split(/[\\/]/).at(-1)!)),
  );
  const comments = views.map(({ instance, guid, commentGuid }) =>
    element(
      'Comment',
      { Guid: commentGuid },
      textElement('Date', date),
      textElement('Author', AUTHOR),
      textElement('Comment', commentOn(instance, report)),
      element('Viewpoint', { Guid: guid }),
    ),
  );
  const viewpoints = views.map(({ guid, viewpointFile, snapshotFile }, index) =>
    element(
      modern ? 'ViewPoint' : 'Viewpoints',
      { Guid: guid },
      textElement('Viewpoint', viewpointFile),
      textElement('Snapshot', snapshotFile),
      textElement('Index', index),
    ),
  );
  const attached = listed(version, 'Comments', comments) + listed(version, 'Viewpoints', viewpoints);
  const body = element(
    'Topic',
    { Guid: topic.guid, TopicType: type, TopicStatus: statusOf(finding) },
    textElement('Title', shortened(`${RESULT_NAMES[finding.status]}: ${finding.message}`, 200)),
    textElement('Priority', priority),
    modern ? '' : textElement('Index', topic.index),
    listed(
      version,
      'Labels',
      labelsOf(finding).map((label) => textElement(modern ? 'Label' : 'Labels', label)),
    ),
    textElement('CreationDate', date),
    textElement('CreationAuthor', AUTHOR),
    textElement('Description', descriptionOf(topic)),
    modern ? attached : '',
  );
  const header = element('Header', {}, listed(version, 'Files', files));
  return XML_DECLARATION + element('Markup', {}, header, body, modern ? '' : attached);
}

function descriptionOf({ finding, views }: Topic): string[] {
  const { message, fix, rule, clause, needs, connections } = finding;
  const rest = connections.slice(views.length);
  const more = rest.length > MOST_LISTED ? `, and ${rest.length - MOST_LISTED} more, which the workbook lists` : '';
  return [
    message,
    fix,
    `Rule: ${rule}${clause === 'timberlint' ? '' : `, ${clause}`}.`,
    needs.length > 0 ? `Waits on: ${needs.join(', ')}.` : '',
    `Found in ${counted(connections.length, 'connection')}, the worst ${connections[0]}.`,
    rest.length > 0 ? `With no viewpoint here: ${rest.slice(0, MOST_LISTED).join(', ')}${more}.` : '',
  ].filter(Boolean);
}

function commentOn({ number, connection, check }: NonConformance, report: Report): string[] {
  return [
    [number, connection.id, connection.storey, memberNames(connection)].filter(Boolean).join(', '),
    check.message,
    check.fix,
    ...remarksOn(check, report),
  ].filter(Boolean);
}

/** BCF 3.0 wants every value that the topics use to be declared. */
export function extensionsOf(findings: readonly Finding[]): string {
  const list = (wrapper: string, name: string, values: readonly string[]): string =>
    element(wrapper, {}, ...distinct(values).map((value) => textElement(name, value)));
  const kinds = Object.values(KINDS);
  const extensions = element(
    'Extensions',
    {},
    list(
      'TopicTypes',
      'TopicType',
      kinds.map(({ type }) => type),
    ),
    list('TopicStatuses', 'TopicStatus', ['Open', 'Closed']),
    list(
      'Priorities',
      'Priority',
      kinds.map(({ priority }) => priority),
    ),
    list('TopicLabels', 'TopicLabel', findings.flatMap(labelsOf)),
    list('Users', 'User', [AUTHOR]),
  );
  return XML_DECLARATION + extensions;
}
