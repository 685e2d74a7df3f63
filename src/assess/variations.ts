import type { Measured, Pair, Pass, ScrewGroup, Side } from '../connections/connection.js';
import { roundLength } from '../geometry/rounding.js';
import { add, along, dot, norm, scale, subtract, type Vec3 } from '../geometry/vector.js';
import type { Subject } from './subject.js';

// A connection as it would be after one change. Each gives nothing where the measurements cannot tell.

export function predrilled(subject: Subject): Subject {
  const drilled = { value: true, source: 'override' } as const;
  return {
    ...subject,
    members: subject.members.map((member) => ({ ...member, stated: { ...member.stated, predrilled: drilled } })),
  };
}

/** Every screw longer by `extra`, with its head where it is. */
export function lengthened(subject: Subject, extra: number, fullThread: boolean): Subject | undefined {
  const { measured, screws } = subject;
  const blocked = measured.groups.some(({ passes }) => {
    const { room, sides } = passes.at(-1)!;
    return room < extra || sides.some(({ profile }) => profile.length > 2);
  });
  if (blocked || measured.reinforcement) return undefined;
  const longer = (pass: Pass): Pass => {
    const growth = (pass.to + extra - pass.from) / (pass.to - pass.from);
    const sides = pass.sides.map((side) => {
      const [first, last] = side.profile;
      return last === undefined ? side : { ...side, profile: [first!, first! + (last - first!) * growth] };
    });
    return { ...pass, to: pass.to + extra, room: pass.room - extra, sides };
  };
  const groups = measured.groups.map((group) => ({
    ...group,
    length: group.length + extra,
    passes: [...group.passes.slice(0, -1), longer(group.passes.at(-1)!)],
  }));
  if (groups.some(({ passes }) => passes.at(-1)!.sides.some(({ profile }) => profile.at(-1)! < 0))) return undefined;
  return {
    ...subject,
    measured: { ...measured, groups },
    screws: screws.map((screw) => {
      const thread = screw.stated.threadLength;
      const stated =
        thread && fullThread
          ? { ...screw.stated, threadLength: { ...thread, value: thread.value + extra } }
          : screw.stated;
      return { ...screw, length: screw.length && screw.length + extra, stated };
    }),
  };
}

/** All screws moved by `shift`, and spread by `factor` along `axis` about their centre. */
export function rearranged(subject: Subject, shift: Vec3, axis: Vec3, factor: number): Subject | undefined {
  const { measured } = subject;
  const passes = measured.groups.flatMap((group) => group.passes);
  const skew = passes.some(({ grain }) => Math.abs(dot(grain, axis)) > 0.01 && Math.abs(dot(grain, axis)) < 0.99);
  const cut = passes.some(({ sides }) => sides.some(({ profile }) => profile.length > 2));
  const outOfPlane = Math.abs(shift[2]) > 0.01 || Math.abs(axis[2]) > 0.01;
  if (measured.reinforcement || measured.insulation || cut || outOfPlane || (factor !== 1 && skew)) return undefined;

  const movement = (point: Vec3): Vec3 => along(shift, axis, (factor - 1) * dot(point, axis));
  const movedSide = (side: Side): Side => {
    const closer = dot(movement(side.screw), side.toward);
    const profile = side.profile.map((distance) => distance - closer);
    return { ...side, screw: add(side.screw, movement(side.screw)), distance: side.distance - closer, profile };
  };
  const movedPair = (pair: Pair, grain: Vec3): Pair => {
    if (pair.foreign) {
      // The other connection's screw stays, and is taken to lie in the way.
      const step = movement(pair.from);
      const lengthwise = dot(step, grain);
      const sideways = norm(subtract(step, scale(grain, lengthwise)));
      return {
        ...pair,
        along: Math.max(0, pair.along - Math.abs(lengthwise)),
        across: Math.max(0, pair.across - sideways),
      };
    }
    const inLine = Math.abs(dot(grain, axis)) > 0.5;
    return { ...pair, along: pair.along * (inLine ? factor : 1), across: pair.across * (inLine ? 1 : factor) };
  };
  const groups = measured.groups.map(
    (group): ScrewGroup => ({
      ...group,
      passes: group.passes.map((pass) => ({
        ...pass,
        sides: pass.sides.map(movedSide),
        pairs: pass.pairs.map((pair) => movedPair(pair, pass.grain)),
      })),
    }),
  );
  if (groups.some((group) => group.passes.some(({ sides }) => sides.some(({ distance }) => distance <= 0))))
    return undefined;
  const members: Measured['members'] = measured.members.map((member, index) => {
    const inLine = passes.some((pass) => pass.member === index && Math.abs(dot(pass.grain, axis)) > 0.5);
    return inLine
      ? { ...member, rows: member.rows.map((row) => ({ ...row, a1: roundLength(row.a1 * factor) })) }
      : member;
  });
  return { ...subject, measured: { ...measured, groups, members } };
}
