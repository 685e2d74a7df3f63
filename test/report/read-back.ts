import { strFromU8, unzipSync } from 'fflate';
import { type DefaultTreeAdapterTypes, parse } from 'parse5';
import { SaxesParser } from 'saxes';

export interface Node {
  name: string;
  attributes: Record<string, string>;
  children: Node[];
  /** Its own and that of all within it. */
  text: string;
}

/** It throws on XML that is not well formed. */
export function readXml(xml: string): Node {
  const open: Node[] = [{ name: '', attributes: {}, children: [], text: '' }];
  const parser = new SaxesParser();
  parser.on('opentag', ({ name, attributes }) => {
    const node = { name, attributes: { ...attributes } as Record<string, string>, children: [], text: '' };
    open.at(-1)!.children.push(node);
    open.push(node);
  });
  parser.on('text', (text) => {
    for (const node of open) node.text += text;
  });
  parser.on('closetag', () => open.pop());
  parser.write(xml).close();
  return open[0]!.children[0]!;
}

/** It throws on any parse error of the HTML standard. */
export function readHtml(html: string): Node {
  const convert = (node: DefaultTreeAdapterTypes.Node): Node => {
    const children = 'childNodes' in node ? node.childNodes.map(convert) : [];
    const attributes = 'attrs' in node ? Object.fromEntries(node.attrs.map(({ name, value }) => [name, value])) : {};
    const text = 'value' in node ? node.value : children.map((child) => child.text).join('');
    return { name: node.nodeName, attributes, children: children.filter(({ name }) => name !== '#text'), text };
  };
  const onParseError = ({ code, startOffset }: { code: string; startOffset: number }) => {
    throw new Error(`${code} at ${html.slice(startOffset, startOffset + 60)}`);
  };
  return convert(parse(html, { onParseError }));
}

/** The node and all within it, or those of one name. */
export const all = (node: Node, name?: string): Node[] => [
  ...(name === undefined || node.name === name ? [node] : []),
  ...node.children.flatMap((child) => all(child, name)),
];

export const texts = (node: Node, name: string) => all(node, name).map(({ text }) => text);

/** The files of a BCF archive, and its topics in their order there. */
export function readBcf(bytes: Uint8Array) {
  const files = unzipSync(bytes);
  const xml = (path: string) => readXml(strFromU8(files[path]!));
  const folders = Object.keys(files).flatMap((path) => (path.endsWith('/markup.bcf') ? [path.split('/')[0]!] : []));
  return { files, xml, topics: folders.map((folder) => ({ folder, markup: xml(`${folder}/markup.bcf`) })) };
}
