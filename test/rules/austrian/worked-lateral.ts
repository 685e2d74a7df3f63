import { endGrainJoint, lapJoint, panelJoint, steelJoint } from '../../../fixtures/builder/index.js';
import { DESIGN, embedment, full8, singleShear, thickPlate, thinPlate, withdrawal8 } from './hand.js';
import { type Maker, PREDRILLED } from './maker.js';
import type { Worked } from './worked.js';
import { narrowFace } from './worked-axial.js';

/** A force across the grain, for which the two ETAs have the same embedment strength. */
export const ACROSS = [{ Fy: 1 }];
export const ALONG = [{ Fx: 1 }];
export const FH = embedment(8);
/** The 8x200 through 80 mm of C24, where 70 mm of thread is the least that holds it. */
export const LAPPED = full8(withdrawal8(70));

export function yieldModes({ full }: Maker): Worked[] {
  const screw = `${full} 8x200`;
  const drilled = 0.082 * 350 * (1 - 0.01 * 8);
  const plate = (t: number) => [full8(withdrawal8(Math.min(190, 200 - t))), FH, 200 - t] as const;
  const onSteel = (about: string, thickness: number, lateral: number) => ({
    about,
    scene: steelJoint({ screw, head: { thickness } }),
    loads: ACROSS,
    expected: { lateral },
  });
  const lapped = singleShear(LAPPED, FH, 80, FH, 120);
  return [
    {
      about: 'timber on timber',
      scene: lapJoint({ screw }),
      loads: [{ Fy: 10 }],
      expected: { lateral: lapped, lateralDesign: 4 * DESIGN * lapped, utilisation: 10_000 / (4 * DESIGN * lapped) },
      status: 'pass',
    },
    {
      about: 'pre-drilled',
      scene: lapJoint({ screw }),
      inputs: PREDRILLED,
      loads: ACROSS,
      expected: { lateral: singleShear(LAPPED, drilled, 80, drilled, 120) },
    },
    {
      about: 'end grain has 1 / 2.5 of the embedment strength',
      scene: endGrainJoint({ screw: `${full} 8x260` }),
      loads: ACROSS,
      expected: { lateral: singleShear(full8(0.3 * withdrawal8(180)), FH, 80, FH / 2.5, 180) },
    },
    {
      about: 'a narrow face of CLT has 20 / √d',
      scene: narrowFace(full, { thickness: 160, edge: 30, inputs: { layers: [60, 40, 60] } }),
      loads: ACROSS,
      expected: { lateral: singleShear(LAPPED, FH, 80, 20 / Math.sqrt(8), 180) },
    },
    {
      about: 'OSB on timber',
      scene: panelJoint({ screw }),
      loads: ACROSS,
      expected: { lateral: singleShear(full8(10 * 15 ** 2), 65 * 8 ** -0.7 * 22 ** 0.1, 22, FH, 178) },
    },
    onSteel('a thin plate', 4, thinPlate(...plate(4))),
    onSteel('a plate between thin and thick', 6, (thinPlate(...plate(6)) + thickPlate(...plate(6))) / 2),
    onSteel('a thick plate', 8, thickPlate(...plate(8))),
  ];
}

/** Family, d, L, thread b, f_tens,k in kN, M_y,k in Nm, f_ax,k, and what the head holds in N. */
export type Size = readonly [string, number, number, number, number, number | null, number, number | null];

/** Each size through 30 mm of C24, which leaves too little of any thread in it to count. */
export const sizes = (maker: string, rows: readonly Size[]): Worked[] =>
  rows.map(([family, d, length, thread, tension, my, fax, headSide]) => {
    const withdrawal = fax * d * Math.min(thread, length - 30);
    const axial = Math.min(withdrawal, headSide ?? 0, 1000 * tension);
    const lateral =
      my && headSide !== null
        ? singleShear({ d, my: 1000 * my, axial }, embedment(d), 30, embedment(d), length - 30)
        : null;
    return {
      about: `${family} ${d}x${length}`,
      scene: lapJoint({ screw: `${maker} ${family} ${d}x${length}`, head: { thickness: 30 } }),
      loads: ACROSS,
      expected: { withdrawal, headSide, tension: 1000 * tension, lateral },
    };
  });

/** The LVL beam is 60 mm thick along Y, so the screws run in the plane of its veneers. */
export const intoLvlEdge = (screw: string) =>
  lapJoint({ screw, rows: 1, point: { material: 'LVL 48 P', thickness: 200, edge: 30, farEdge: 30 } });
