import { createHash } from 'node:crypto';
import { strToU8, type Zippable, zipSync } from 'fflate';
import { InputError } from '../../errors.js';
import { drawConnection } from '../drawing/draw-connection.js';
import { instanceFinder } from '../instances.js';
import type { NonConformance } from '../non-conformances.js';
import type { Finding, Report } from '../schema.js';
import { element, textElement, XML_DECLARATION } from '../xml.js';
import { extensionsOf, markupOf, type Topic } from './markup.js';
import { snapshotOf } from './snapshot.js';
import type { BcfVersion } from './version.js';
import { viewpointOf } from './viewpoint.js';

/** Each snapshot takes time and room, so the viewpoints beyond a topic's first are limited, in it and in the file. */
const MOST_FURTHER = { topic: 4, file: 40 };

/** A zip holds local time, so this is the same in every time zone. */
const ZIP_TIME = new Date(2000, 0, 1);

/** A topic for each finding. */
export async function renderBcf(report: Report, version: BcfVersion): Promise<Uint8Array> {
  const date = creationDate();
  const detail = version === '2.1' ? [textElement('DetailedVersion', version)] : [];
  const files: Zippable = {
    'bcf.version': strToU8(XML_DECLARATION + element('Version', { VersionId: version }, ...detail)),
  };
  if (version === '3.0') files['extensions.xml'] = strToU8(extensionsOf(report.findings));
  const instancesOf = instanceFinder(report);
  let spare = MOST_FURTHER.file;
  for (const [index, finding] of report.findings.entries()) {
    const shown = instancesOf(finding, 1 + Math.min(MOST_FURTHER.topic, spare));
    spare -= shown.length - 1;
    const topic = topicOf(finding, index + 1, shown);
    const folder: Zippable = { 'markup.bcf': strToU8(markupOf(report, topic, date, version)) };
    for (const { instance, guid, viewpointFile, snapshotFile } of topic.views) {
      folder[viewpointFile] = strToU8(viewpointOf(instance, report.shapes, guid, version));
      const drawing = drawConnection(instance.connection, report.shapes, instance.check);
      folder[snapshotFile] = [await snapshotOf(drawing), { level: 1 }];
    }
    files[topic.guid] = folder;
  }
  return zipSync(files, { mtime: ZIP_TIME });
}

/** The first viewpoint has the names that BCF 1.0 fixed, which some viewers still look for. */
function topicOf(finding: Finding, index: number, shown: readonly NonConformance[]): Topic {
  const views = shown.map((instance, i) => {
    const name = `${finding.fingerprint} ${instance.connection.id}`;
    const guid = guidOf(`viewpoint ${name}`);
    return {
      instance,
      guid,
      commentGuid: guidOf(`comment ${name} ${instance.check.message}`),
      viewpointFile: i === 0 ? 'viewpoint.bcfv' : `${guid}.bcfv`,
      snapshotFile: i === 0 ? 'snapshot.png' : `${guid}.png`,
    };
  });
  return { finding, guid: guidOf(`topic ${finding.fingerprint}`), index, views };
}

/** A name-based GUID in the layout of RFC 9562 version 5. */
function guidOf(name: string): string {
  const hex = createHash('sha1').update(`timberlint ${name}`).digest('hex');
  return hex.replace(/^(.{8})(.{4}).(.{3}).(.{3})(.{12}).*/, '$1-$2-5$3-8$4-$5');
}

/** BCF demands a date and a report has none. The start of today in UTC gives the same bytes all day. */
function creationDate(): string {
  const epoch = process.env.SOURCE_DATE_EPOCH;
  if (!epoch) return `${new Date().toISOString().slice(0, 10)}T00:00:00Z`;
  if (!/^\d{1,11}$/.test(epoch))
    throw new InputError('SOURCE_DATE_EPOCH', `"${epoch}" is not a number of seconds since 1970`);
  return new Date(Number(epoch) * 1000).toISOString().replace('.000', '');
}
