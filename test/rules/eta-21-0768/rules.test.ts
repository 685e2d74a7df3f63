import { describe } from 'vitest';
import {
  cltNarrowFace,
  cltWideFace,
  crossedPairs,
  dowelGroup,
  reinforcedNotch,
  reinforcedSupport,
  type Support,
} from '../../../fixtures/builder/index.js';
import type { Inputs } from '../../../src/project/vocabulary.js';
import { testRules } from '../../support/rule-cases.js';
import { atLeast, either, leaning, testCoverage } from '../swg-and-berner/cases.js';
import { ALONG, AXIAL, DOUGLAS, detailingCases, jointOf, PREDRILLED } from '../swg-and-berner/detailing.js';
import { insulationCases, roofOf } from '../swg-and-berner/insulation.js';
import { SWG, sin } from '../swg-and-berner/makers.js';
import { reinforcementConditions, underLoad } from '../swg-and-berner/reinforcement.js';
import { joistOnHeader } from './joist.js';
import { USES } from './uses.js';

const { full, partial } = SWG;
const [lap, roof] = [jointOf(SWG), roofOf(SWG)];
const small = (d: number, inputs: Inputs) => lap({ screw: partial(d, 70), head: { thickness: 35 } }, inputs);
const hox = (length: number) => lap({ screw: `SWG HOX 3x${length}`, head: { thickness: 24 } });
const lvl = { material: 'LVL 48 P', thickness: 140, farEdge: 400 };
const joist = (sizes = {}) => ({ scene: joistOnHeader(sizes), inputs: AXIAL });
const support = (joint: Support = {}) => reinforcedSupport({ screw: full(8, 200), ...joint });

const CONNECTIONS = [
  either(['length-assessed', 'product.range', 'HOX 3 ends at 45 mm, Annex A'], hox(45), hox(46)),
  either(
    ['length-assessed', 'product.range', 'WCS VG 10 starts at 80 mm, Annex A'],
    lap({ screw: full(10, 80), head: { thickness: 40 } }),
    lap({ screw: full(10, 79), head: { thickness: 40 } }),
  ),
  either(
    ['service-class', 'durability.service-class', 'class 2 at most, 2'],
    lap({}, { serviceClass: 2 }),
    lap({}, { serviceClass: 3 }),
  ),
  either(
    ['service-class', 'durability.service-class', 'class 1 up to 4 mm, 3.5'],
    small(4.5, { serviceClass: 2 }),
    small(4, { serviceClass: 2 }),
  ),
  either(
    ['coating-listed', 'durability.coating', 'organic on partial threads only, 3.5'],
    small(5, { coating: 'organic' }),
    lap({}, { coating: 'organic' }),
  ),
  either(
    ['other-coating', 'durability.coating', 'zinc-nickel where Table 4.1 asks for a coating'],
    small(4.5, { coating: 'zinc-nickel', serviceClass: 2 }),
    small(4, { coating: 'zinc-nickel', serviceClass: 2 }),
    { status: 'review' },
  ),
  atLeast(['least-angle', 'angle.minimum', '15°, 3.6'], 15, (angle) =>
    lap({ angle, columns: 1, screw: full(8, 400), head: { thickness: 60 } }),
  ),
  atLeast(['normal-to-veneers', 'angle.minimum', '90° to the veneers of LVL, 2'], 90, (angle) =>
    lap({ angle, point: lvl }),
  ),
  atLeast(['rafter-fixing', 'penetration.minimum', '40 mm under a rafter, 3.4'], 40, (thread) =>
    lap({ head: { thickness: 200 - thread, inputs: { use: 'rafter' } } }),
  ),
  atLeast(
    ['point-side-thread', 'penetration.minimum', '10 d at right angles to a narrow face of CLT, 3.6'],
    80 / sin(45),
    (thread) => jointOf(SWG, cltNarrowFace)({ angle: 45, head: { thickness: (200 - thread) * sin(45) } }),
  ),
  either(
    ['screw-count', 'count.minimum', 'two, even in a batten with 20 d of thread, 3.6'],
    lap({ rows: 1 }),
    lap({ rows: 1, columns: 1, screw: full(8, 300), head: { inputs: { use: 'batten' } } }, AXIAL),
    { required: 2 },
  ),
  atLeast(['timber-thickness', 'thickness.minimum', '80 mm, pre-drilled for d = 12, 3.6'], 80, (thickness) =>
    lap({ screw: partial(12, 200), head: { thickness } }, PREDRILLED),
  ),
  atLeast(['crossed-spacing', 'spacing.cross', '1.5 d, 3.6'], 12, (cross) =>
    jointOf(SWG, crossedPairs)({ cross, screw: full(8, 240) }),
  ),
  either(
    ['jointed-beam-screw', 'product.range', 'WCS VG, 3.4'],
    lap({}, { purpose: 'jointed-beam' }),
    lap({ screw: partial(8, 200) }, { purpose: 'jointed-beam' }),
    { status: 'review' },
  ),
];

const LAYOUTS = [
  atLeast(['nails-lateral', 'spacing.a1', '1.5 · 5 d in pre-drilled Douglas fir, 3.6'], 60, (a1) =>
    lap({ a1, point: DOUGLAS }, PREDRILLED, ALONG),
  ),
  atLeast(['axial-table', 'spacing.a1', '1.5 · 7 d in Douglas fir, 3.6'], 84, (a1) =>
    lap({ a1, head: { thickness: 96 }, point: DOUGLAS }, AXIAL),
  ),
  atLeast(['clt-wide-face', 'distance.end', '1.5 · 6 d in Douglas fir, 3.6'], 72, (end) =>
    jointOf(SWG, cltWideFace)({ point: { ...DOUGLAS, end } }, PREDRILLED, ALONG),
  ),
  atLeast(['joist-on-header', 'distance.end', '8 d, 3.6'], 64, (end) => joist({ end })),
  atLeast(['joist-on-header', 'distance.edge', '3 d, 3.6'], 24, (edge) => joist({ edge })),
  either(
    ['axial-table', 'distance.edge', '3 d needs 8 d also where the screws enter the end of the joist, 3.6'],
    joist({ fromHeader: true, end: 63.6 }),
    joist({ fromHeader: true, end: 63.4 }),
    { required: 32 },
  ),
  either(
    ['axial-table', 'distance.end', '10 d in a joist of less than 18 d, 3.6'],
    joist({ depth: 143.6 }),
    joist({ depth: 143.4 }),
    { required: 80 },
  ),
];

const APPLICATIONS = [
  either(
    ['dowel-group-not-assessed', 'reinforcement.dowel-group', 'Annex E has no method'],
    reinforcedNotch({ screw: full(8, 300) }),
    dowelGroup({ screw: full(8, 360) }),
    { status: 'review' },
  ),
  either(
    ['support-head', 'reinforcement.screw-type', 'flat, and not wafer, Annex D'],
    support({ screw: full(8, 200, { head: 'flat' }) }),
    support({ screw: full(8, 200, { head: 'wafer' }) }),
  ),
  either(
    ['support-on-steel', 'reinforcement.layout', 'a steel plate, Annex D'],
    support(),
    support({ plate: { material: 'C24' } }),
  ),
  either(
    ['reinforced-member', 'material.permitted', 'no panels, Annex D'],
    support(),
    support({ beam: { material: 'Plywood' } }),
  ),
  either(['support-angle', 'reinforcement.angle', '45°, Annex D'], leaning(support(), 44.6), leaning(support(), 44.4)),
  atLeast(['batten-width', 'insulation.batten', '100 mm for d = 12, Annex C'], 100, (width) =>
    roof({ screw: partial(12, 360), batten: { width, thickness: 80 } }),
  ),
  atLeast(['batten-thickness', 'insulation.batten', '80 mm for d = 12, Annex C'], 80, (thickness) =>
    roof({ screw: partial(12, 360), batten: { width: 100, thickness } }),
  ),
  atLeast(['batten-thickness', 'insulation.batten', '22 mm of a panel, Annex C'], 22, (thickness) =>
    roof({ batten: { material: 'OSB/3', width: 600, thickness } }),
  ),
  either(
    ['rafter-material', 'insulation.rafter', 'softwood, Annex C'],
    roof({ rafter: { material: 'GL24h' } }),
    roof({ rafter: { material: 'D30' } }),
  ),
];

const CASES = [
  ...detailingCases(SWG),
  ...CONNECTIONS,
  ...LAYOUTS,
  ...reinforcementConditions(SWG),
  ...USES.map(underLoad),
  ...insulationCases(SWG),
  ...APPLICATIONS,
];

describe('the rules of ETA-21/0768', () => {
  testRules(CASES);
  testCoverage(SWG.pack, CASES);
});
