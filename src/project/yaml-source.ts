import { type Document, isMap, isNode, isScalar, isSeq, LineCounter, parseDocument, visit, type YAMLError } from 'yaml';
import { InputError } from '../errors.js';
import type { Path } from './read-value.js';
import { compact, quote } from './spelling.js';

const MAX_ALIASES = 10_000;

export interface YamlSource {
  /** Every scalar is text, so that `NO` stays a country and `0012e3` stays an id. */
  readonly value: unknown;
  lineOf(path: Path): number;
}

/** Parses YAML, and so JSON, and keeps the line of everything in it. */
export function readYaml(file: string, text: string): YamlSource {
  const lineCounter = new LineCounter();
  const lineAt = (offset: number): number => Math.max(1, lineCounter.linePos(offset).line);
  const fault = (reason: string, offset: number): InputError => new InputError(file, reason, `line ${lineAt(offset)}`);
  const document = parseDocument(text.replaceAll('\u00a0', ' '), {
    schema: 'failsafe',
    merge: true,
    // The library's own check for repeated keys takes quadratic time.
    uniqueKeys: false,
    prettyErrors: false,
    logLevel: 'error',
    lineCounter,
  });
  const tooLarge = new InputError(file, 'its aliases or nesting expand too far.', undefined, 'too-large');
  if (document.errors.some(({ code }) => code === 'RESOURCE_EXHAUSTION')) throw tooLarge;
  const [error] = document.errors;
  if (error) throw fault(explain(error, text), error.pos[0]);
  try {
    checkNodes(document, fault);
    return { value: document.toJS({ maxAliasCount: MAX_ALIASES }), lineOf: (path) => lineAt(offsetOf(document, path)) };
  } catch (cause) {
    if (cause instanceof InputError) throw cause;
    if (cause instanceof ReferenceError || cause instanceof RangeError) throw tooLarge;
    throw new InputError(file, `this is not valid YAML: ${(cause as Error).message}.`);
  }
}

const WILDCARD_HINT = 'A pattern that starts with * needs quotes, as in "*GL24*".';

function explain(error: YAMLError, text: string): string {
  if (error.code === 'MULTIPLE_DOCS') return 'a second document starts here. Remove the "---".';
  if (error.code === 'TAB_AS_INDENT') return 'YAML cannot be indented with tabs. Use spaces.';
  const line = text.slice(text.lastIndexOf('\n', error.pos[0] - 1) + 1, error.pos[0] + 1);
  const hint = line.trimStart().startsWith('*') ? ` ${WILDCARD_HINT}` : '';
  return `this is not valid YAML or JSON: ${error.message.slice(0, 200)}.${hint}`;
}

function checkNodes(document: Document, fault: (reason: string, offset: number) => InputError): void {
  const anchors = new Set<string | undefined>();
  visit(document, (_key, node) => {
    if (!isNode(node)) return;
    anchors.add(node.anchor);
    if (!isMap(node) && !isSeq(node) && !isScalar(node) && !anchors.has(node.source)) {
      throw fault(`${quote(`*${node.source}`)} refers to no anchor. ${WILDCARD_HINT}`, node.range?.[0] ?? 0);
    }
    // A word processor's quotation marks would otherwise become part of a pattern.
    if (isScalar(node) && node.type === 'PLAIN' && typeof node.value === 'string') {
      node.value = node.value.replace(/^[“„‘](.*)[”“’]$/s, '$1');
    }
    if (!isMap(node)) return;
    const seen = new Set<unknown>();
    for (const key of node.items.map((pair) => pair.key).filter((each) => isScalar(each))) {
      if (seen.has(key.value)) throw fault(`${quote(key.value)} is given twice.`, key.range?.[0] ?? 0);
      seen.add(key.value);
    }
  });
}

/** Where the deepest part of a path that the document has starts. */
function offsetOf(document: Document, path: Path): number {
  let node: unknown = document.contents;
  let offset = document.contents?.range?.[0] ?? 0;
  for (const step of path) {
    const pairs = isMap(node) ? node.items : [];
    const pair =
      pairs.find(({ key }) => String(key) === step) ??
      pairs.find(({ key }) => compact(String(key)) === compact(String(step)));
    const start = isSeq(node) ? node.items[Number(step)] : pair?.key;
    if (!isNode(start)) break;
    offset = start.range?.[0] ?? offset;
    node = pair ? pair.value : start;
  }
  return offset;
}
