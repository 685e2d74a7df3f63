import { existsSync, readFileSync } from 'node:fs';
import Ajv from 'ajv-draft-04';
import addFormats from 'ajv-formats';
import { describe, expect, test } from 'vitest';
import { renderSarif } from '../../src/report/sarif.js';
import { crowded, mixedReport } from '../support/gate.js';

describe.skipIf(!existsSync('../shared'))('SARIF', () => {
  test('is valid against the official schema', async () => {
    const schema = JSON.parse(readFileSync('../shared/schemas/sarif-2.1.0/sarif-schema-2.1.0.json', 'utf8'));
    const validate = addFormats(new Ajv({ strict: false, unicodeRegExp: false })).compile(schema);
    const { plain, report } = await mixedReport();
    const oddlyNamed = { ...report, models: [{ ...report.models[0]!, file: 'a b/<ä> #1\ud800.ifc' }] };
    for (const own of [plain, report, oddlyNamed, crowded(report, 100), { ...plain, connections: [] }]) {
      validate(JSON.parse(renderSarif(own)));
      expect(validate.errors).toBeNull();
    }
    expect(validate({ version: '2.1.0', runs: [{}] })).toBe(false);
  });
});
