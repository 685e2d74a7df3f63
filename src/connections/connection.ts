import type { Solid } from '../geometry/solid.js';
import type { Frame } from '../geometry/transform.js';
import type { Vec3 } from '../geometry/vector.js';
import type { MemberIdentity, ScrewIdentity } from '../identify/identity.js';
import type { Element } from '../ifc/model.js';
import type { Purpose } from '../project/vocabulary.js';

export type Role = 'head' | 'middle' | 'point';

export interface Grain {
  /** `longest-side` and `convention` are assumptions. With `unknown` and `curved`, `direction` is only a guess. */
  readonly source: 'stated' | 'axis' | 'shape' | 'longest-side' | 'convention' | 'unknown' | 'curved';
  readonly direction: Vec3;
  /** The polyline that a curved member's grain follows. */
  readonly curve?: readonly Vec3[];
}

/** One body that a screw can go into. An element whose solids lie apart gives several. */
export interface Member {
  readonly index: number;
  readonly element: Element;
  /** Which of the run's models it is from. */
  readonly model: number;
  /** Which of its element's bodies it is, from 0. */
  readonly body: number;
  readonly identity: MemberIdentity;
  readonly solid: Solid;
  readonly grain: Grain;
}

/** The stretch of a screw in one member, in mm from its head as drawn. */
export interface Stretch {
  readonly member: Member;
  readonly from: number;
  readonly to: number;
  /** How much of it runs through a void inside the member. */
  readonly hollow: number;
  /** Where the screw's line enters and leaves the member, which may be behind the head or beyond the tip. */
  readonly entered: number;
  readonly left: number;
  readonly entry: Vec3;
  readonly exit: Vec3;
}

/** One physical screw, in model coordinates. */
export interface Screw {
  readonly element: Element;
  readonly model: number;
  readonly identity: ScrewIdentity;
  /** The head, the direction to the tip, and the length, all as drawn. */
  readonly start: Vec3;
  readonly direction: Vec3;
  readonly length: number;
  /** As named, else as drawn. */
  readonly diameter: number;
  /** Head to tip, with insulation and linings only where they lie between structural members. */
  readonly path: readonly Stretch[];
  /** Why it, or a member that it meets, cannot be measured with confidence. */
  readonly doubts: readonly string[];
  /** Like screws that are drawn in the very same place. */
  readonly copies?: readonly Screw[];
}

export interface Connection {
  readonly id: string;
  readonly members: readonly Member[];
  readonly screws: readonly Screw[];
  /** One for each of `measured.groups`. */
  readonly identities: readonly ScrewIdentity[];
  /** Its z axis is normal to the shear plane, towards the points, and its x axis follows the point-side grain. */
  readonly frame: Frame;
  readonly measured: Measured;
}

/**
 * All that the rules need of a connection's geometry. Points and directions are in the connection's frame, so
 * connections that are alike are equal here, wherever they stand.
 */
export interface Measured {
  readonly members: readonly MeasuredMember[];
  readonly groups: readonly ScrewGroup[];
  readonly reinforcement?: Reinforcement;
  readonly insulation?: Insulation;
}

export interface MeasuredMember {
  readonly role: Role;
  readonly grain: Grain['source'];
  /** The connection's rows along the grain in this member: their screws, and their least spacing a1. */
  readonly rows: readonly { readonly count: number; readonly a1: number }[];
  /** The screws of all connections that hold this member, counted up to two. */
  readonly fixings: number;
}

/** Screws of one product with the same direction and the same path. */
export interface ScrewGroup {
  readonly count: number;
  readonly head: Vec3;
  readonly direction: Vec3;
  /** Of the shear plane, towards the point. */
  readonly normal: Vec3;
  readonly length: number;
  readonly diameter: number;
  /** Through the structural members only. */
  readonly passes: readonly Pass[];
  /** Lengths along the screw between its structural members. */
  readonly gap: number;
  readonly lining: number;
  readonly insulation: number;
  readonly clash?: Pair & { readonly clear: number };
  readonly doubts: readonly string[];
  readonly doubled: boolean;
}

export interface Pass {
  /** An index into the connection's members. */
  readonly member: number;
  readonly role: Role;
  readonly from: number;
  readonly to: number;
  readonly hollow: number;
  readonly entered: number;
  /** How much further the screw could run in this member before it leaves it or nears another screw. */
  readonly room: number;
  readonly face: 'side' | 'end' | 'wide' | 'narrow';
  readonly thickness: number;
  /** From edge to edge, across the grain. */
  readonly width: number;
  /** Screw axis to the grain; absent in a CLT narrow face whose layers are not known. */
  readonly alpha?: number;
  /** Screw axis to the wide face; absent in a square section, whose wide face is not known. */
  readonly beta?: number;
  /** Screw axis to the face that it enters. */
  readonly gamma: number;
  /** Where the screw crosses from one stated layer to the next. */
  readonly gluelines?: readonly number[];
  /** The direction in which a1 is measured. */
  readonly grain: Vec3;
  readonly sides: readonly Side[];
  readonly pairs: readonly Pair[];
  /** The nearest screw that crosses one of these; `across` is the distance between their axes. */
  readonly crossing?: Pair;
}

/** An end or an edge, as the screw of a group that is nearest to it sees it. */
export interface Side {
  readonly kind: 'end' | 'edge';
  readonly toward: Vec3;
  /** The head of that screw. */
  readonly screw: Vec3;
  /** The distance for the nail rules, and how far along the screw it is taken. */
  readonly distance: number;
  readonly at: number;
  /** Distances at even steps from the start of the pass to its end; one where they are all the same. */
  readonly profile: readonly number[];
}

export interface Pair {
  readonly along: number;
  readonly across: number;
  readonly from: Vec3;
  readonly to: Vec3;
  /** The other screw is of another connection. */
  readonly foreign?: boolean;
}

/** What the model shows around reinforcing screws. Whatever it does not show is absent. */
export interface Reinforcement {
  /** The purpose that the geometry makes plain. */
  readonly proposal?: Purpose;
  readonly depth: number;
  readonly width: number;
  readonly prismatic: boolean;
  /** The screws in a row along the grain, the rows, and the least and largest pitch in a row. */
  readonly screwsAlong: number;
  readonly screwsAcross: number;
  readonly pitch?: readonly [number, number];
  /** From the first screw to the last along the grain, and from the outermost to the nearer end. */
  readonly extent: number;
  readonly endDistance: number;
  /** How far the rows' centre lies from the middle of the width. */
  readonly offCentre: number;
  /** Along the grain, from the screws that count to their notch or hole. */
  readonly cutDistance?: number;
  readonly notch?: { readonly effectiveDepth: number; readonly cracks: readonly Crack[] };
  readonly hole?: {
    readonly height: number;
    readonly round: boolean;
    readonly cover: number;
    readonly cracks: readonly Crack[];
  };
  /** Other fasteners that cross the member beside the screws: one reading for each edge that may be the loaded one. */
  readonly fasteners?: readonly { readonly loadedEdgeDistance: number; readonly crack: Crack }[];
  /** How many rows of those fasteners across the grain have no row of screws of their own. */
  readonly unheldRows: number;
  readonly bearing?: {
    readonly length: number;
    readonly width: number;
    /** From each end of the contact area to the member's end. */
    readonly overhangs: readonly [number, number];
    readonly steel?: boolean;
    /** Screws from its face whose heads lie beside it. */
    readonly headsOff: number;
  };
  /** Screws from the opposite face too: how far the two sets overlap, and whether they and their bearings mirror. */
  readonly opposed?: { readonly overlap: number; readonly symmetric: boolean };
}

/** A crack plane: for each screw that counts against it, its group and how far along it the plane lies. */
export type Crack = readonly { readonly group: number; readonly at: number }[];

export interface Insulation {
  /** Otherwise it is only the space between the members. */
  readonly modelled: boolean;
  readonly thickness: number;
  /** Between like screws along the batten, the largest. */
  readonly pitch?: number;
  /** The direction along the batten that runs downhill, if it slopes. */
  readonly downhill?: Vec3;
}
