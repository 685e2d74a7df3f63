import { InputError } from '../errors.js';
import { describeSize, type Limits } from './limits.js';

/** The STEP text of a file: out of its archive, with no byte order mark, and with ASCII in single bytes. */
export async function unwrap(file: string, bytes: Uint8Array, limits: Limits): Promise<Buffer> {
  if (bytes.length > limits.fileBytes) {
    const reason = `the file is ${describeSize(bytes.length)}; the limit is ${describeSize(limits.fileBytes)}`;
    throw new InputError(file, reason, undefined, 'too-large');
  }
  let content = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  if (content.toString('latin1', 0, 2) === 'PK') {
    const { unzipModel } = await import('./unzip.js');
    content = unzipModel(file, content, limits.unzippedBytes);
  }
  const text = narrow(content);
  const reason = whyNotStep(text);
  if (reason) throw new InputError(file, reason);
  return text;
}

function narrow(content: Buffer): Buffer {
  const [first, second, third] = content;
  if (first === 0xef && second === 0xbb && third === 0xbf) return content.subarray(3);
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return fromUtf16(content, 'utf-16le');
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return fromUtf16(content, 'utf-16be');
  return content;
}

/** In pieces, because a large model is longer than the longest string. */
function fromUtf16(content: Buffer, encoding: string): Buffer {
  const piece = 1 << 24;
  const decoder = new TextDecoder(encoding);
  const pieces: Buffer[] = [];
  for (let at = 0; at < content.length; at += piece) {
    pieces.push(Buffer.from(decoder.decode(content.subarray(at, at + piece), { stream: true })));
  }
  return Buffer.concat(pieces);
}

function whyNotStep(text: Buffer): string | undefined {
  const head = text.toString('latin1', 0, 4096).trimStart();
  if (head === '' && text.length <= 4096) return 'the file is empty';
  if (/^version https:\/\/\S*(git-lfs|hawser)/.test(head)) {
    return 'this is a Git LFS pointer, not the model; run `git lfs pull` to fetch it';
  }
  if (head.startsWith('<') && /ifcxml|iso_10303_28|<(\w+:)?ifc/i.test(head)) {
    return 'ifcXML is not read; export the model as an IFC STEP file (.ifc or .ifczip) instead';
  }
  return undefined;
}
