import {
  cltNarrowFace,
  cltWideFace,
  type crossedPairs,
  type Joint,
  lapJoint,
  panelJoint,
  type Side,
} from '../../../fixtures/builder/index.js';
import type { Inputs } from '../../../src/project/vocabulary.js';
import type { Case } from '../../support/check.js';
import type { RuleCase } from '../../support/rule-cases.js';
import { atLeast, either, shifted } from './cases.js';
import { type Maker, sin } from './makers.js';

export const PREDRILLED = { predrilled: true } as const;
export const AXIAL = { loading: 'axial' } as const;
export const DOUGLAS = { inputs: { species: 'Douglas fir' } } as const;
/** In a CLT wall, a layer whose grain crosses the screws. */
export const IN_OUTER_LAYER: Side = { edge: 20, inputs: { layers: [40, 40, 40] } };
/** Forces that load the stated ends and edges. */
export const ALONG = [{ Fx: 1 }];
const ACROSS = [{ Fy: 1 }];

/** Four fully threaded 8x200 in C24, unless the joint says otherwise. */
export const jointOf =
  ({ full }: Maker, build = lapJoint) =>
  (joint: Parameters<typeof crossedPairs>[0] = {}, inputs?: Inputs, loads?: Case['loads']): Case => ({
    scene: build({ screw: full(8, 200), ...joint }),
    inputs,
    loads,
  });

function products(maker: Maker): RuleCase[] {
  const { partial, full, wafer } = maker;
  const screwed = (screw: Joint['screw']) => lapJoint({ screw });
  const coated = (d: number, inputs: Inputs) => ({
    scene: lapJoint({ screw: partial(d, 70), head: { thickness: 35 } }),
    inputs,
  });
  return [
    either(
      ['diameter-assessed', 'product.range', '8 mm is made and 7 mm is not'],
      screwed(partial(8, 200)),
      screwed(partial(7, 200)),
    ),
    either(
      ['length-assessed', 'product.range', 'a full thread of 6 mm ends at 300 mm'],
      screwed(full(6, 300)),
      screwed(full(6, 301)),
    ),
    either(
      ['head-assessed', 'product.range', 'a partial thread has no cylinder head'],
      screwed(partial(8, 200)),
      screwed(partial(8, 200, { head: 'cylinder' })),
      { status: 'review' },
    ),
    either(
      ['thread-assessed', 'product.range', 'a partial thread of 6 mm is up to 75 mm long'],
      screwed(partial(6, 160, { threadLength: 75.4 })),
      screwed(partial(6, 160, { threadLength: 75.6 })),
      { status: 'review' },
    ),
    either(
      ['washer-assessed', 'product.range', 'washers are for countersunk heads'],
      screwed(partial(8, 200, { washer: true })),
      screwed(wafer(8, 200, { washer: true })),
      { status: 'review' },
    ),
    either(
      ['head-seated', 'geometry.head', 'sunk by up to 2 mm'],
      shifted(screwed(full(8, 200)), 0, -1.9),
      shifted(screwed(full(8, 200)), 0, -2.1),
      { status: 'review' },
    ),
    either(
      ['head-seated', 'geometry.head', 'proud by up to 2 mm'],
      shifted(screwed(full(8, 200)), 0, 1.9),
      shifted(screwed(full(8, 200)), 0, 2.1),
      { status: 'review' },
    ),
    either(
      ['coating-listed', 'durability.coating', 'hot-dip zinc is not listed'],
      coated(5, {}),
      coated(5, { coating: 'hot-dip' }),
    ),
    either(
      ['thin-coating', 'durability.coating', '5 µm of zinc suffices in class 2 above 4 mm, Table 4.1'],
      coated(4.5, { serviceClass: 2 }),
      coated(4, { serviceClass: 2 }),
    ),
    either(
      ['thin-coating', 'durability.coating', '5 µm of zinc never suffices in class 3, Table 4.1'],
      coated(5, { serviceClass: 2 }),
      coated(5, { serviceClass: 3 }),
    ),
  ];
}

function materials(maker: Maker): RuleCase[] {
  const [lap, panel] = [jointOf(maker), jointOf(maker, panelJoint)];
  const larch = { point: { inputs: { species: 'larch' } } };
  return [
    either(
      ['material-covered', 'material.permitted', 'softwood only'],
      lap({}, PREDRILLED),
      lap({ point: { material: 'D30' } }, PREDRILLED),
    ),
    either(
      ['material-covered', 'material.permitted', 'OSB is listed and MDF is not'],
      panel(),
      panel({ head: { material: 'MDF' } }),
    ),
    either(['species', 'material.species', 'larch is pre-drilled for 8 mm'], lap(larch, PREDRILLED), lap(larch)),
    either(
      ['species', 'material.species', 'larch takes 6 mm without pre-drilling'],
      lap({ ...larch, screw: maker.full(6, 200) }),
      lap(larch),
    ),
    either(
      ['panel-at-head', 'material.panel-side', 'no panel at the point'],
      panel(),
      lap({ point: { material: 'OSB/3' } }),
    ),
  ];
}

function penetrations(maker: Maker): RuleCase[] {
  const [lap, narrow] = [jointOf(maker), jointOf(maker, cltNarrowFace)];
  const subject = (about: string) => ['point-side-thread', 'penetration.minimum', about] as const;
  return [
    atLeast(subject('4 d at right angles'), 32, (thread) => lap({ head: { thickness: 200 - thread } })),
    atLeast(subject('4 d / sin α at 30°'), 64, (thread) =>
      lap({ angle: 30, head: { thickness: (200 - thread) * sin(30) } }),
    ),
    atLeast(subject('10 d in a narrow face of CLT'), 80, (thread) =>
      narrow({ head: { thickness: 200 - thread }, point: IN_OUTER_LAYER }),
    ),
  ];
}

function thicknesses(maker: Maker): RuleCase[] {
  const { partial, full } = maker;
  const [lap, panel, wide] = [jointOf(maker), jointOf(maker, panelJoint), jointOf(maker, cltWideFace)];
  const timber = (about: string) => ['timber-thickness', 'thickness.minimum', about] as const;
  const fir = (thickness: number, edge: number) => lap({ head: { thickness, edge, inputs: { species: 'fir' } } });
  const thin = (a1: number, end: number, thickness = 30) => lap({ a1, head: { thickness, end } });
  const panels: [string, Side, number, number][] = [
    ['1.2 d', {}, 8, 9.6],
    ['8 mm of OSB', {}, 5, 8],
    ['6 mm of plywood', { material: 'Plywood' }, 4, 6],
    ['12 mm of a solid wood panel', { material: 'C24', inputs: { kind: 'solid-wood-panel' } }, 5, 12],
  ];
  return [
    atLeast(timber('7 d, (8.18)'), 35, (thickness) => lap({ screw: partial(5, 100), head: { thickness } })),
    atLeast(timber('(13 d − 30) ρ / 400, (8.18)'), (74 * 350) / 400, (thickness) => lap({ head: { thickness } })),
    atLeast(timber('(13 d − 30) ρ / 200 in fir, (8.19)'), (74 * 350) / 200, (thickness) => fir(thickness, 60)),
    either(timber('fir takes (8.18) with edges of 10 d'), fir(80, 79.6), fir(80, 79.4), { required: 129.5 }),
    ...[
      [6, 24],
      [8, 30],
      [10, 40],
    ].map(([d, least]) =>
      atLeast(timber(`${least} mm, pre-drilled for d = ${d}`), least!, (thickness) =>
        lap({ screw: full(d!, 200), head: { thickness } }, PREDRILLED),
      ),
    ),
    atLeast(timber('30 mm without pre-drilling at 25 d'), 30, (thickness) => thin(200, 200, thickness)),
    either(timber('the relief needs a spacing of 25 d'), thin(199.6, 200), thin(199.4, 200), { required: 64.75 }),
    either(timber('the relief needs an end of 25 d'), thin(200, 199.6), thin(200, 199.4), { required: 64.75 }),
    ...panels.map(([about, head, d, least]) =>
      atLeast(['panel-thickness', 'thickness.minimum', about], least, (thickness) =>
        panel({ screw: partial(d, d < 8 ? 70 : 120), head: { ...head, thickness } }),
      ),
    ),
    atLeast(['clt-thickness', 'thickness.minimum', '10 d'], 80, (thickness) =>
      wide({ screw: full(8, 140), point: { thickness } }),
    ),
  ];
}

function nailRules(maker: Maker): RuleCase[] {
  const lap = jointOf(maker);
  const lateral = (rule: string, about: string) => ['nails-lateral', rule, `${about}, Table 8.2`] as const;
  const nearEdge = (a1: number, end: number, edge = 24) => lap({ a1, point: { end, edge } }, {}, ALONG);
  return [
    atLeast(lateral('spacing.a1', '12 d along the force'), 96, (a1) => lap({ a1 }, {}, ALONG)),
    atLeast(lateral('spacing.a1', '5 d pre-drilled'), 40, (a1) => lap({ a1 }, PREDRILLED, ALONG)),
    atLeast(lateral('spacing.a2', '5 d'), 40, (a2) => lap({ a2 }, {}, ALONG)),
    atLeast(lateral('distance.end', '15 d to a loaded end'), 120, (end) => lap({ point: { end } }, {}, ALONG)),
    atLeast(lateral('distance.end', '10 d to an unloaded end'), 80, (end) => lap({ point: { end } }, {}, [{ Fx: -1 }])),
    atLeast(lateral('distance.edge', '10 d to a loaded edge'), 80, (edge) => lap({ point: { edge } }, {}, ACROSS)),
    atLeast(lateral('distance.edge', '5 d to an unloaded edge'), 40, (edge) => nearEdge(120, 200, edge)),
    atLeast(lateral('distance.edge', '3 d to an unloaded edge at 25 d'), 24, (edge) => nearEdge(200, 200, edge)),
    either(lateral('distance.edge', '3 d needs a spacing of 25 d'), nearEdge(199.6, 200), nearEdge(199.4, 200), {
      required: 40,
    }),
    either(lateral('distance.edge', '3 d needs an end of 25 d'), nearEdge(200, 199.6), nearEdge(200, 199.4), {
      required: 40,
    }),
    atLeast(lateral('spacing.a1', '1.5 · 12 d in Douglas fir'), 144, (a1) => lap({ a1, point: DOUGLAS }, {}, ALONG)),
    atLeast(lateral('distance.end', '1.5 · 15 d in Douglas fir'), 180, (end) =>
      lap({ point: { ...DOUGLAS, end } }, {}, ALONG),
    ),
  ];
}

/** The default head side, of 80 mm, is thinner than 12 d. */
function axialRules(maker: Maker): RuleCase[] {
  const lap = jointOf(maker);
  const thick = (joint: Joint, thickness = 96) => lap({ head: { thickness }, ...joint }, AXIAL);
  return [
    atLeast(['axial-table', 'spacing.a1', '7 d'], 56, (a1) => thick({ a1 })),
    atLeast(['axial-table', 'spacing.a2', '5 d'], 40, (a2) => thick({ a1: 56, a2 })),
    atLeast(['axial-table', 'distance.end', '10 d'], 80, (end) => thick({ a1: 56, point: { end } })),
    atLeast(['axial-table', 'distance.edge', '4 d'], 32, (edge) => thick({ point: { edge } })),
    either(
      ['nails-axial', 'spacing.a1', 'the only choice below a thickness of 12 d'],
      thick({ a1: 56 }, 95.6),
      thick({ a1: 56 }, 95.4),
      { required: 96 },
    ),
    atLeast(['nails-axial', 'spacing.a1', '12 d in a thin member'], 96, (a1) => lap({ a1 }, AXIAL)),
    atLeast(['nails-axial', 'distance.edge', '5 d in a thin member'], 40, (edge) => lap({ head: { edge } }, AXIAL)),
  ];
}

/** ETA-21/0768 Table B1 and ETA-24/0475 Table A.2.3, in multiples of d. The head side is steel, which earns no factor. */
function cltLayouts(maker: Maker): RuleCase[] {
  const faces = [
    { name: 'clt-wide-face', build: cltWideFace, a1: 4, a2: 2.5, ends: [6, 6], edges: [6, 2.5], point: {} },
    {
      name: 'clt-narrow-face',
      build: cltNarrowFace,
      a1: 10,
      a2: 4,
      ends: [12, 7],
      edges: [6, 3],
      point: { thickness: 200 },
    },
  ];
  return faces.flatMap(({ name, build, a1, a2, ends, edges, point }) => {
    const clt = (joint: Joint, loads: Case['loads'] = ALONG) =>
      jointOf(maker, build)(
        {
          screw: maker.full(8, 140),
          head: { material: 'S355', thickness: 8 },
          ...joint,
          point: { ...point, ...joint.point },
        },
        {},
        loads,
      );
    return [
      atLeast([name, 'spacing.a1', `${a1} d`], 8 * a1, (a1) => clt({ a1 })),
      atLeast([name, 'spacing.a2', `${a2} d`], 8 * a2, (a2) => clt({ a2, rows: 2 })),
      ...['a loaded', 'an unloaded'].flatMap((state, i) => [
        atLeast([name, 'distance.end', `${ends[i]} d to ${state} end`], 8 * ends[i]!, (end) =>
          clt({ point: { end } }, [{ Fx: 1 - 2 * i }]),
        ),
        atLeast([name, 'distance.edge', `${edges[i]} d to ${state} edge`], 8 * edges[i]!, (edge) =>
          clt({ point: { edge } }, [{ Fy: 1 - 2 * i }]),
        ),
      ]),
    ];
  });
}

export const detailingCases = (maker: Maker): RuleCase[] =>
  [products, materials, penetrations, thicknesses, nailRules, axialRules, cltLayouts].flatMap((cases) => cases(maker));
