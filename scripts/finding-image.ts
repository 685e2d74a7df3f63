import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { check } from '../src/index.js';
import { drawConnection } from '../src/report/drawing/draw-connection.js';
import { instanceFinder } from '../src/report/instances.js';

const inProject = (path: string): string => fileURLToPath(new URL(`../${path}`, import.meta.url));

export const FINDING_IMAGE = inProject('docs/images/finding.svg');

/** The README's picture: the example's failing end distance, as every report draws it. */
export async function findingImage(): Promise<string> {
  const report = await check({
    models: [inProject('fixtures/example/building.ifc')],
    loads: inProject('fixtures/example/loads.csv'),
  });
  const finding = report.findings.find(({ rule, status }) => rule === 'distance.end' && status === 'fail')!;
  const worst = instanceFinder(report)(finding, 1)[0]!;
  return `${drawConnection(worst.connection, report.shapes, worst.check)}\n`;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) writeFileSync(FINDING_IMAGE, await findingImage());
