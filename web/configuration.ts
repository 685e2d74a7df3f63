import {
  type Document,
  isAlias,
  isCollection,
  isMap,
  isNode,
  isSeq,
  parseDocument,
  visit,
  YAMLMap,
  YAMLSeq,
} from 'yaml';
import { compact } from '../src/project/spelling.js';
import type { Answer } from './answers.js';
import type { Project } from './project.js';

/** The configuration that a project is checked with: the user's own file, with the answers written into it. */
export async function configurationOf({ config, answers }: Project): Promise<File | undefined> {
  if (answers.size === 0) return config;
  const text = config ? decode(new Uint8Array(await config.arrayBuffer())) : '';
  return new File([withAnswers(text, answers.values())], 'timberlint.yaml');
}

function decode(bytes: Uint8Array): string {
  const isUtf16 = bytes.subarray(0, 4).includes(0);
  if (isUtf16) return new TextDecoder(bytes[0] === 0xfe || bytes[0] === 0 ? 'utf-16be' : 'utf-16le').decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder('windows-1252').decode(bytes);
  }
}

/** Comments, order and spelling stay as they were. */
export function withAnswers(text: string, answers: Iterable<Answer>): string {
  // In the failsafe schema every scalar is text, so that `NO` and `0012e3` are written back as they were read.
  const document: Document = parseDocument(text.replaceAll('\u00a0', ' '), { schema: 'failsafe' });
  const [error] = document.errors;
  if (error) throw new Error(`The answers cannot be added to the configuration: ${error.message}`);
  const root = isMap(document.contents) ? document.contents : new YAMLMap();
  if (isNode(document.contents) && document.contents !== root) root.commentBefore = document.contents.commentBefore;
  root.flow = false;
  document.contents = root;

  for (const { question, input, connection, value } of answers) {
    const { section, subject = '*' } = question;
    if (section === 'overrides') {
      const entry = document.createNode({ where: { connection }, [input]: value.trim() }, { flow: true });
      childOf(document, root, keyIn(root, section), new YAMLSeq()).add(entry);
      continue;
    }
    let place = root;
    if (section !== 'top') {
      const entries = childOf(document, root, keyIn(root, section), new YAMLMap());
      place = childOf(document, entries, subject, Object.assign(new YAMLMap(), { flow: true }));
    }
    place.set(keyIn(place, input), value.trim());
  }
  return document.toString({ lineWidth: 0 });
}

/** A key as the file spells it, if it has it: `service_class` is `serviceClass`. */
const keyIn = ({ items }: YAMLMap, name: string): string =>
  items.map(({ key }) => String(key)).find((key) => compact(key) === compact(name)) ?? name;

/** The collection under a key, made if it is missing, and safe to change without changing any other. */
function childOf<T extends YAMLMap | YAMLSeq>(document: Document, parent: YAMLMap, key: string, empty: T): T {
  const found: unknown = parent.get(key, true);
  const own = isAlias(found) ? copyOf(found.resolve(document)) : found;
  if (own === found && isCollection(own) && own.anchor) {
    visit(document, { Alias: (_key, alias) => (alias.resolve(document) === own ? copyOf(own) : undefined) });
  }
  const child = isCollection(own) && isSeq(own) === isSeq(empty) ? (own as T) : empty;
  // A list of one entry may be written without its dash.
  if (isMap(own) && isSeq(empty)) empty.add(own);
  if (isNode(own) && !isCollection(own)) child.commentBefore = own.comment ?? own.commentBefore;
  parent.set(key, child);
  return child;
}

const copyOf = (node: unknown): YAMLMap | YAMLSeq | undefined =>
  isCollection(node) ? Object.assign(node.clone() as YAMLMap | YAMLSeq, { anchor: undefined }) : undefined;
