import { roundLength } from '../../geometry/rounding.js';
import type { SCREW_FACTS } from '../../rules/facts.js';
import type { Product } from '../../rules/product.js';
import type { Joint } from '../joint.js';
import { given, type Readers } from './reader.js';

const productOf = (joint: Joint): Product => given(joint.product, 'no pack knows the screw', 'product');
const nominalLength = ({ product, identity, group }: Joint): number =>
  product?.length ?? identity.length ?? group.length;

function askOf<T>(joint: Joint, input: string, options: readonly T[], ordered = false): T {
  return joint.situation.scenario.ask(input, `s${joint.index}`, options, ordered);
}

function headsOf(joint: Joint): string[] {
  const { family, values } = productOf(joint);
  return Object.entries(family.heads).flatMap(([head, column]) => (values.has(column) ? [head] : []));
}

/** The threaded stretches of a screw, in mm from its head as drawn. */
function threadsOf(joint: Joint): [number, number][] {
  const { length } = joint.group;
  const start = Math.max(0, length - (joint.value('threadLength') as number));
  const underHead = joint.product?.thread?.underHead;
  if (!underHead) return [[start, length]];
  const head = Math.max(0, length - nominalLength(joint));
  const upper = joint.point.bounded('headThreadLength', underHead[0], underHead[1]);
  return [
    [head, Math.min(start, head + upper)],
    [start, length],
  ];
}

/** The length of thread between two places on a screw. */
export function threadBetween(joint: Joint, from: number, to: number): number {
  let length = 0;
  for (const [start, end] of threadsOf(joint)) length += Math.max(0, Math.min(end, to) - Math.max(start, from));
  return roundLength(length);
}

/** Where the middle of the thread in a stretch is, or the middle of the stretch if it has none. */
export function threadCentre(joint: Joint, from: number, to: number): number {
  const inside = threadsOf(joint).filter(([start, end]) => end > from && start < to && end > start);
  const [start, end] = inside.length > 0 ? [inside[0]![0], inside.at(-1)![1]] : [from, to];
  return (Math.max(start, from) + Math.min(end, to)) / 2;
}

export const SCREW_READERS: Readers<typeof SCREW_FACTS> = {
  family: ({ joint }) => productOf(joint).family.name,
  d: ({ joint }) => joint.product?.diameter ?? joint.group.diameter,
  length: ({ joint }) => nominalLength(joint),
  size: ({ joint }) => productOf(joint).size,
  threadKind: ({ joint }) => productOf(joint).family.thread,
  threadLength: ({ joint }) => {
    const stated = joint.identity.stated.threadLength?.value;
    if (stated !== undefined) return stated;
    const [least, most] = given(
      productOf(joint).thread,
      'the ETA gives no thread length for this size',
      'threadLength',
    ).range;
    return least === most ? least : askOf(joint, 'threadLength', [least, most], true);
  },
  longestThread: ({ joint }) => {
    const { thread, length } = productOf(joint);
    // Where the ETA gives one length it is the least, and the thread may run up to the head.
    return thread && thread.range[0] < thread.range[1] ? thread.range[1] : length;
  },
  headShape: ({ joint }) => {
    const stated = joint.identity.stated.head;
    const heads = joint.product ? headsOf(joint) : [];
    // A general statement cannot give a product a head that it is not made with.
    const general = stated?.source === 'default' || stated?.source === 'name';
    if (stated && (heads.length === 0 || heads.includes(stated.value) || !general)) return stated.value;
    return heads.length > 0 ? askOf(joint, 'head', heads) : 'unknown';
  },
  headListed: ({ joint }) => headsOf(joint).includes(joint.value('headShape') as string),
  dh: ({ joint }) => {
    const { family, values } = productOf(joint);
    const column = family.heads[joint.value('headShape') as keyof typeof family.heads];
    return given(values.get(column ?? ''), 'the ETA gives no diameter for this head', 'head').value;
  },
  washer: ({ joint, situation }) => {
    const stated = joint.identity.stated.washer?.value;
    if (stated === undefined && joint.product) situation.assumptions.add('Screws have no washer');
    return stated ?? false;
  },
  tip: ({ joint, situation }) => {
    const stated = joint.identity.stated.tip?.value;
    if (!stated) situation.assumptions.add('Screws have a regular tip');
    return stated ?? 'regular';
  },
  coating: ({ joint }) => {
    const { coatings } = productOf(joint);
    if (coatings.length === 1 && coatings[0] === 'stainless') return 'stainless';
    return joint.identity.stated.coating?.value ?? askOf(joint, 'coating', coatings);
  },
  coatingListed: ({ joint }) => productOf(joint).coatings.includes(joint.value('coating') as string),
  drawnLength: ({ joint }) => joint.group.length,
  headOffset: ({ joint }) => {
    const { entered } = joint.scopes[0]!.pass;
    return roundLength(entered - (joint.group.length - nominalLength(joint)));
  },
  protrusion: ({ joint }) => roundLength(joint.group.length - joint.point.pass.to),
  gap: ({ joint }) => joint.group.gap,
  interlayer: ({ joint }) => roundLength(joint.group.lining + joint.group.insulation),
  clearance: ({ joint }) => joint.group.clash?.clear ?? 0,
  doubled: ({ joint }) => joint.group.doubled,
};
