import { existsSync, readFileSync } from 'node:fs';
import { strFromU8, unzipSync } from 'fflate';
import { beforeAll, describe, expect, test } from 'vitest';
import { validateXML } from 'xmllint-wasm';
import type { Report } from '../../src/index.js';
import { renderBcf } from '../../src/report/bcf/bcf.js';
import { findingsOf } from '../../src/report/findings.js';
import { hostileOf, mixedReport } from '../support/gate.js';

const SCHEMAS = { '.bcf': 'markup', '.bcfv': 'visinfo', '.version': 'version', '.xml': 'extensions' };

describe.skipIf(!existsSync('../shared'))('BCF against its official schemas', () => {
  let report: Report;
  beforeAll(async () => {
    const { report: mixed } = await mixedReport();
    // A second viewpoint in one topic, of a connection with no member and with malformed GlobalIds.
    const model = hostileOf(mixed);
    const odd = {
      ...model,
      id: 'C-odd',
      members: [],
      zones: [],
      screws: model.screws.map((screw, i) => ({ ...screw, globalId: '<'.repeat(i) })),
    };
    const connections = [...mixed.connections, odd];
    report = { ...mixed, connections, findings: findingsOf(connections) };
  });

  test.each(['2.1', '3.0'] as const)('every XML file of version %s is valid', async (version) => {
    const schema = (name: string) => ({
      fileName: `${name}.xsd`,
      contents: readFileSync(`../shared/schemas/bcf-${version}/${name}.xsd`, 'utf8'),
    });
    const files = Object.entries(unzipSync(await renderBcf(report, version))).filter(
      ([path]) => !/(\/|\.png)$/.test(path),
    );
    let validated = 0;
    for (const [extension, name] of Object.entries(SCHEMAS)) {
      const xml = files
        .filter(([path]) => path.endsWith(extension))
        .map(([, bytes], i) => ({ fileName: `${i}.xml`, contents: strFromU8(bytes) }));
      if (xml.length === 0) continue;
      const { valid, errors } = await validateXML({
        xml,
        schema: [schema(name)],
        preload: version === '3.0' ? [schema('shared-types')] : [],
      });
      expect({ valid, errors }).toEqual({ valid: true, errors: [] });
      validated += xml.length;
    }
    expect(validated).toBe(files.length);
    expect(validated).toBeGreaterThan(2 * report.findings.length + 1);
  });
});
