import { parse } from 'yaml';
import { distinct, groupBy, sum } from '../collections.js';
import type { FamilyName } from '../identify/identity.js';
import { rangeOf } from '../mechanics/strength-classes.js';
import type { Config } from '../project/config.js';
import { type Inputs, KINDS, type Kind } from '../project/vocabulary.js';
import { memberNames } from '../report/columns.js';
import { counted } from '../report/plain-text.js';
import type { Question, Report } from '../report/schema.js';
import { flow, indented, keyFor, offered, pairsOf, paragraph, remark } from './yaml-lines.js';

/** These keep the file readable, and far below the size that a configuration may have. */
const MOST = { entries: 300, recognised: 100, overrides: 50 };

const USUAL_CLASSES: Partial<Record<Kind, string>> = { solid: 'C24', clt: 'C24', glulam: 'GL24h', lvl: 'LVL 48 P' };

/** A material or screw of which something is not known. */
interface Entry {
  readonly name: string;
  readonly about: string;
  readonly examples: Readonly<Record<string, unknown>>;
}

export function listed<T>(items: readonly T[], most: number, linesOf: (item: T, index: number) => string[]): string[] {
  const rest = items.length - most;
  return [...items.slice(0, most).flatMap(linesOf), ...(rest > 0 ? [remark(`… and ${rest} more.`)] : [])];
}

export const waiting = ({ question, connections }: Question): string =>
  `${question} (${counted(connections, 'connection')})`;

/** The value in the question's own line, which is its innermost. */
export function exampleOf({ input, line }: Question): unknown {
  let example: unknown;
  parse(line.replace(/"(?:[^"\\]|\\.)*": /, 'name: '), (key, value) => {
    if (key === input) example = value;
    return value;
  });
  return example;
}

export function materialLines({ materials, questions }: Report, stated: Config['materials']): string[] {
  const entries = [...groupBy(materials, ({ name }) => name)].map(([name, own]): Entry => {
    const unknown = own.find(({ known }) => !known);
    const kind = unknown?.kind as Kind | null | undefined;
    const state = !unknown
      ? ''
      : kind
        ? `: ${kind === 'solid' ? 'timber' : kind} of unknown class`
        : ': not recognised';
    const strengthClass = kind ? (USUAL_CLASSES[kind] ?? rangeOf(kind)[0]!.name) : USUAL_CLASSES.solid;
    const about =
      counted(
        sum(own, ({ members }) => members),
        'member',
      ) + state;
    return { name, about, examples: unknown ? (strengthClass === kind ? { kind } : { strengthClass }) : {} };
  });
  const recognised = materials.filter(({ known }) => known);
  return [
    remark(
      'By material name; * is a wildcard. Give a strengthClass, such as C24, GL28c, LVL 48 P or OSB/3, or a kind:',
    ),
    ...paragraph(`${KINDS.join(', ')}.`),
    ...entryLines(
      entries,
      questions.filter(({ section }) => section === 'materials'),
      stated,
    ),
    ...confirmation(
      'Recognised. Confirm these, and add an entry for any that is wrong:',
      recognised,
      ({ name, members, kind, classes }) =>
        `${members} × "${name}": ${distinct([kind, classes.join(' or ')]).join(', ')}`,
    ),
  ];
}

export function productLines(
  { fasteners, questions }: Report,
  stated: Config['products'],
  families: readonly FamilyName[],
): string[] {
  const screws = fasteners.filter(({ screw }) => screw);
  const entries = [...groupBy(screws, ({ name }) => name)].map(([name, own]): Entry => {
    const isKnown = own.every(({ product }) => product);
    const about =
      counted(
        sum(own, ({ count }) => count),
        'screw',
      ) + (isKnown ? '' : ': not recognised');
    // No product is proposed: the screw would be checked as one that it is not.
    return { name, about, examples: isKnown ? {} : { product: '' } };
  });
  const asked = questions.filter(({ section }) => section === 'products');
  return [
    remark('By fastener or type name. A product is a maker, a family and a size such as 8x200. The families are:'),
    ...[...groupBy(families, ({ pack }) => pack).values()].flatMap((own) =>
      paragraph(`${own[0]!.makers[0]}: ${own.map(({ family }) => family).join(', ')}`),
    ),
    remark('For another maker’s screw, set `packs: [plain-en-1995]` and give its `declared` values.'),
    ...entryLines(entries, asked, stated),
    ...confirmation(
      'Recognised. Confirm these, and add an entry for any that is wrong:',
      screws.filter(({ product }) => product),
      ({ name, count, product }) =>
        `${count} × "${name}": ${product!.family} ${product!.diameter}x${product!.length}, ${product!.eta}`,
    ),
    ...confirmation(
      'Not taken as screws, and so not checked. An entry with a product makes a screw of one:',
      fasteners.filter(({ screw }) => !screw),
      ({ name, count }) => `${count} × "${name}"`,
    ),
  ];
}

const confirmation = <T>(title: string, items: readonly T[], textOf: (item: T) => string): string[] =>
  items.length > 0
    ? ['', remark(title), ...listed(items, MOST.recognised, (item) => [remark(`  ${textOf(item)}`)])]
    : [];

/** Each name has one entry, since YAML allows a key once. Those that are asked about come first. */
function entryLines(
  entries: readonly Entry[],
  questions: readonly Question[],
  stated: Readonly<Record<string, Inputs>>,
): string[] {
  const byName = new Map(entries.map((entry) => [entry.name, entry]));
  const asked = groupBy(questions, ({ subject = '*' }) => subject);
  const unknown = entries.filter(({ examples }) => Object.keys(examples).length > 0).map(({ name }) => name);
  const open = [...groupBy(distinct([...asked.keys(), ...unknown]), keyFor).values()].map(([name]) => name!);
  const shown = new Set(open.slice(0, MOST.entries));
  const settled = Object.entries(stated).filter(([name]) => !shown.has(name));
  return [
    ...settled.map(([name, inputs]) => `${keyFor(name)}: ${flow(inputs)}`),
    ...listed(open, MOST.entries, (name) => {
      const [entry, own = []] = [byName.get(name), asked.get(name)];
      const examples = { ...Object.fromEntries(own.map((each) => [each.input, exampleOf(each)])), ...entry?.examples };
      const remarks = [
        ...(entry ? [entry.about] : []),
        ...own.map((each) => waiting(each) + (each.choices ? ` Choices: ${each.choices.join(', ')}` : '')),
      ];
      return [
        '',
        ...remarks.map(remark),
        ...settingLines(name, examples, Object.hasOwn(stated, name) && stated[name]!),
      ];
    }),
  ];
}

function settingLines(name: string, examples: Entry['examples'], stated: Inputs | false): string[] {
  if (!stated) return [offered(`${keyFor(name)}: ${flow(examples)}`)];
  const open = Object.fromEntries(Object.entries(examples).filter(([key]) => !(key in stated)));
  return [`${keyFor(name)}:`, ...indented([...pairsOf(stated), ...pairsOf(open).map(offered)])];
}

export function overrideLines({ questions, connections }: Report, stated: Config['overrides']): string[] {
  const byId = new Map(connections.map((connection) => [connection.id, connection]));
  const storey = connections.find((connection) => connection.storey)?.storey;
  return [
    remark(
      'Inputs for a storey, name, globalId or connection. They win over all else, and a later one over an earlier.',
    ),
    ...stated.map(({ where, ...inputs }) => `- ${flow({ where, ...inputs })}`),
    ...(storey && stated.length === 0 ? [offered(`- ${flow({ where: { storey }, serviceClass: 2 })}`)] : []),
    ...questions
      .filter(({ section }) => section === 'overrides')
      .flatMap((question) => [
        '',
        remark(waiting(question)),
        ...(question.choices ? [remark(`Choices: ${question.choices.join(', ')}`)] : []),
        ...listed(question.connectionIds ?? [], MOST.overrides, (id) => {
          const connection = byId.get(id);
          const place = connection ? [connection.storey, memberNames(connection)].filter(Boolean).join(': ') : '';
          const setting = flow({ where: { connection: id }, [question.input]: exampleOf(question) });
          return [`${offered(`- ${setting}`)} ${remark(place)}`];
        }),
      ]),
  ];
}
