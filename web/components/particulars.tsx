import type { VNode } from 'preact';
import { ratioText } from '../../src/report/html/markup.js';
import type { Report, ReportedConnection } from '../../src/report/schema.js';
import { Paged } from './paged.js';

const ROLES = { head: 'Head side', middle: 'Between', point: 'Point side' } as const;

export function Resistances({ connection }: { connection: ReportedConnection }): VNode | null {
  const { resistance, stiffness, utilisation, loadCases } = connection;
  if (!resistance) return null;
  const quantity = (value: number | null | undefined, unit: string): string | undefined =>
    typeof value === 'number' ? `${value.toFixed(2)} ${unit}` : undefined;
  const figures = Object.entries({
    Utilisation: utilisation !== null ? ratioText(utilisation) : loadCases === 0 ? 'No load' : 'Not worked out',
    'Axial, design': quantity(resistance.axialDesign, 'kN'),
    'Lateral, design': quantity(resistance.lateralDesign, 'kN'),
    'Largest design force': quantity(resistance.largestForce, 'kN'),
    'Axial slip modulus': quantity(stiffness?.axial, 'kN/mm'),
    'Lateral slip modulus': quantity(stiffness?.lateral, 'kN/mm'),
  }).filter(([, value]) => value !== undefined);
  return (
    <>
      <h3>Resistance</h3>
      <dl class="figures">
        {figures.map(([name, value]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
      {!resistance.reliable && <p class="aside">The detailing fails, so these figures are not to be relied on.</p>}
      {resistance.bounded && <p class="aside">An input is not known, so these figures are the safe side.</p>}
    </>
  );
}

/** What to look for in the modelling tool. */
export function Elements({ report, connection }: { report: Report; connection: ReportedConnection }): VNode {
  const elements = [
    ...connection.members.map((own) => ({ ...own, text: `${ROLES[own.role]}: ${own.name} (${own.material})` })),
    ...connection.screws.map((own) => ({ ...own, text: `Screw: ${own.name}` })),
  ];
  return (
    <details class="elements">
      <summary>Members and screws in the model</summary>
      <Paged items={elements} label="Elements" size={12}>
        {({ text, globalId, model, line }) => (
          <>
            {text}
            <small>
              <code>{globalId}</code> · {report.models[model]!.file}, line {line}
            </small>
          </>
        )}
      </Paged>
    </details>
  );
}
