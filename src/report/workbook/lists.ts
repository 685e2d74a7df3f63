import { byText } from '../../collections.js';
import { WAIVER_STATES } from '../columns.js';
import type { Report } from '../schema.js';
import { type Sheet, tableSheets } from './sheet.js';

export const questionSheets = ({ questions }: Report): Sheet[] =>
  tableSheets(
    'Questions',
    [
      { title: 'Question', width: 48, value: ({ question }) => question },
      { title: 'Connections that wait on it', width: 15, style: 'count', value: ({ connections }) => connections },
      { title: 'Of these, on nothing else', width: 14, style: 'count', value: ({ decides }) => decides },
      { title: 'Choices', width: 24, value: ({ choices }) => choices?.join(', ') },
      { title: 'Line for timberlint.yaml, with an example value', width: 52, value: ({ line }) => line },
      { title: 'Answer', width: 26 },
    ],
    questions,
  );

type Fastener = Report['fasteners'][number];

/** By ETA, family and size, with the screws that no pack knows last. */
function byProduct({ product: a, name }: Fastener, { product: b, name: other }: Fastener): number {
  if (!a || !b) return Number(!a) - Number(!b) || byText(name, other);
  return byText(a.eta, b.eta) || byText(a.family, b.family) || a.diameter - b.diameter || a.length - b.length;
}

export const scheduleSheets = ({ fasteners }: Report): Sheet[] =>
  tableSheets(
    'Screw schedule',
    [
      {
        title: 'Assessment',
        width: 16,
        value: ({ product }) => product?.eta ?? 'Not covered',
        styleOf: ({ product }) => (product ? undefined : 'not-covered'),
      },
      { title: 'Family', width: 14, value: ({ product }) => product?.family },
      { title: 'Diameter [mm]', width: 16, style: 'number', value: ({ product }) => product?.diameter },
      { title: 'Length [mm]', width: 14, style: 'number', value: ({ product }) => product?.length },
      { title: 'Quantity', width: 12, style: 'count', value: ({ count }) => count },
      { title: 'Name in the model', width: 56, value: ({ name }) => name },
    ],
    fasteners.filter(({ screw }) => screw).sort(byProduct),
  );

const CLOSED_STATES = { resolved: 'Resolved', gone: 'Element gone' } as const;

/** The waivers, and what the baseline had that is no longer found, where there are any. */
export const gateSheets = ({ waivers, baseline }: Report): Sheet[] =>
  [
    ...tableSheets(
      'Waivers',
      [
        {
          title: 'State',
          width: 18,
          value: ({ state }) => WAIVER_STATES[state],
          styleOf: ({ state }) => (state === 'applied' ? 'waived' : state === 'stale' ? 'review' : 'fail'),
        },
        { title: 'Connection', width: 18, value: ({ connection }) => connection },
        { title: 'Rule', width: 23, value: ({ rule }) => rule },
        { title: 'Accepted value', width: 12, style: 'number', value: ({ actual }) => actual },
        { title: 'Reason', width: 48, value: ({ reason }) => reason },
        { title: 'By', width: 22, value: ({ by }) => by },
        { title: 'Until', width: 13, value: ({ until }) => until },
        { title: 'Member GlobalId', width: 27, style: 'reference', value: ({ member }) => member },
      ],
      waivers,
    ),
    ...tableSheets(
      'Closed since baseline',
      [
        {
          title: 'State',
          width: 15,
          value: ({ state }) => CLOSED_STATES[state],
          styleOf: ({ state }) => (state === 'resolved' ? 'pass' : 'not-covered'),
        },
        { title: 'Connection', width: 18, value: ({ connection }) => connection },
        { title: 'Rule', width: 23, value: ({ rule }) => rule },
        { title: 'Finding in the baseline', width: 90, value: ({ message }) => message },
      ],
      baseline?.closed ?? [],
    ),
  ].filter(hasRows);

const hasRows = ({ rows }: Sheet): boolean => rows.length > 1;

/** What the check took for granted, and what it left out. */
export const basisSheets = ({ assumptions, materials, ignored, warnings, models }: Report): Sheet[] => [
  ...tableSheets(
    'Assumptions',
    [
      { title: 'Assumption', width: 110, value: ({ text }) => text },
      { title: 'Connections', width: 15, style: 'count', value: ({ connections }) => connections },
    ],
    assumptions,
  ),
  ...tableSheets(
    'Materials',
    [
      { title: 'Name in the model', width: 60, value: ({ name }) => name },
      { title: 'Members', width: 12, style: 'count', value: ({ members }) => members },
      { title: 'Kind', width: 22, value: ({ kind }) => kind },
      {
        title: 'Taken as',
        width: 30,
        value: ({ known, classes }) => (known ? classes.join(' or ') : 'Unknown'),
        styleOf: ({ known }) => (known ? undefined : 'review'),
      },
    ],
    materials,
  ),
  ...tableSheets(
    'Ignored elements',
    [
      { title: 'Name', width: 38, value: ({ name }) => name },
      { title: 'Reason', width: 48, value: ({ reason }) => reason },
      { title: 'IFC class', width: 27, value: ({ ifcClass }) => ifcClass },
      { title: 'GlobalId', width: 27, style: 'reference', value: ({ globalId }) => globalId },
      { title: 'Model', width: 36, style: 'reference', value: ({ model }) => models[model]!.file },
    ],
    ignored,
  ),
  ...tableSheets('Warnings', [{ title: 'Warning', width: 140, value: (text) => text }], warnings).filter(hasRows),
];
