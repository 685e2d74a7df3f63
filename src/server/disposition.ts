import { FORMATS, type FormatName } from '../report/formats.js';
import { printable } from '../report/plain-text.js';

const LONGEST_STEM = 100;

/** Names the download after the first model, in ASCII and in full (RFC 6266). */
export function dispositionOf(model: string, format: FormatName): string {
  const stem = [...printable(model.replace(/\.ifc(zip|xml)?$/i, ''))]
    .slice(0, LONGEST_STEM)
    .join('')
    .replace(/[\\/:*?"<>|\ufffd]/g, '_')
    .replace(/^[. ]+/, '');
  // BCF 3.0 has no extension of its own.
  const name = `${stem || 'report'}${FORMATS[format === 'bcf3' ? 'bcf' : format].extensions[0]}`;
  const encoded = encodeURIComponent(name).replace(/['()]/g, (sign) => `%${sign.charCodeAt(0).toString(16)}`);
  return `attachment; filename="${name.replace(/[^\w. -]/gu, '_')}"; filename*=UTF-8''${encoded}`;
}
