import { byText, distinct, sum } from '../collections.js';
import { applyGate } from '../gate/gate.js';
import type { Baseline } from '../gate/read-baseline.js';
import { findingsOf } from '../report/findings.js';
import type { Report } from '../report/schema.js';
import { VERSION } from '../version.js';
import type { Project } from './project.js';
import type { Run } from './run.js';

export interface Parts {
  readonly run: Run;
  readonly models: Report['models'];
  readonly projectOfModel: readonly Project[];
  readonly baseline: Baseline | undefined;
  readonly loads: string | null;
  readonly warnings: readonly string[];
  readonly calculations: Report['calculations'];
}

export function assemble({ run, models, projectOfModel, baseline, loads, warnings, calculations }: Parts): Report {
  const projects = distinct(projectOfModel);
  const gate = applyGate({ models, connections: run.connections, shapes: run.shapes }, projectOfModel, baseline);
  const { connections } = gate;
  const counted = (status: string): number => sum(connections, (connection) => Number(connection.status === status));
  const checked = connections.filter(({ product }) => product);
  const recommended = projects.some(
    ({ factors }) => !factors.annex && Object.values(factors.origins).includes('recommended'),
  );
  const general = [
    'Loads are static or quasi-static',
    ...(recommended ? ['Partial factors are the recommended ones'] : []),
  ];
  return {
    schemaVersion: 1,
    tool: { name: 'timberlint', version: VERSION },
    models,
    basis: basisOf(projects, loads),
    summary: {
      members: run.members,
      screws: sum(connections, ({ screws }) => screws.length),
      connections: connections.length,
      checked: checked.length,
      pass: counted('pass'),
      fail: counted('fail'),
      review: counted('review'),
      notCovered: counted('not-covered'),
      withoutLoads: sum(checked, ({ loadCases }) => Number(loadCases === 0)),
    },
    connections,
    findings: findingsOf(connections),
    questions: run.questionnaire.questions(),
    waivers: gate.waivers,
    baseline: gate.baseline,
    assumptions: [
      ...(checked.length > 0 ? general.map((text) => ({ text, connections: checked.length })) : []),
      ...[...run.assumptions].sort(([a], [b]) => byText(a, b)).map(([text, count]) => ({ text, connections: count })),
    ],
    notVerified: [...run.notVerified.values()].map(({ entry }) => entry),
    ignored: run.ignored,
    warnings: distinct([
      ...warnings,
      ...projects.flatMap(({ identifier, factors }) => [...identifier.warnings(), ...factors.notes]),
      ...gate.warnings,
    ]),
    ...run.inventory.lists(),
    shapes: run.shapes,
    calculations,
  };
}

/** Models in different folders may each have their own configuration. The factors then say whose they are. */
function basisOf(projects: readonly Project[], loads: string | null): Report['basis'] {
  const packs = distinct(projects.flatMap(({ settings }) => settings.library.packs));
  const differ = distinct(projects.map(({ factors }) => JSON.stringify(factors))).length > 1;
  return {
    configuration: projects.flatMap(({ file }) => file ?? []).join(', ') || null,
    loads,
    packs: packs.map(({ data: { id, document, edition, title } }) => ({ id, document, edition, title })),
    annex: distinct(projects.flatMap(({ factors }) => factors.annex ?? [])).join(', ') || null,
    factors: (differ ? projects : projects.slice(0, 1)).flatMap(({ factors: { values, origins }, file }) =>
      Object.entries(values).map(([name, value]) => ({
        name,
        value,
        origin: origins[name as keyof typeof origins] + (differ ? ` (${file ?? 'no configuration'})` : ''),
      })),
    ),
    tolerance: Math.max(...projects.map(({ config }) => config.tolerance)),
  };
}
