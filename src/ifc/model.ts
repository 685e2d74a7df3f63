import type { Vec3 } from '../geometry/vector.js';

/** Triangles in their own coordinates. Every use of one shape shares one object, so it can key a cache. */
export interface Mesh {
  /** x, y, z of each vertex. */
  readonly positions: Float32Array;
  readonly indices: Uint32Array;
}

/** Twelve numbers: the images of the x, y and z axes, then of the origin. It may scale and mirror. */
export type Transform = ArrayLike<number>;

/** One representation item. The transform takes the mesh to model coordinates, in mm with Z up. */
export interface Part {
  readonly mesh: Mesh;
  readonly transform: Transform;
}

/** Length measures are in mm; densities in kg/m³; pressures in N/mm². */
export type PropertyValue = string | number | boolean | readonly (string | number)[];

export interface Property {
  readonly set: string;
  readonly name: string;
  readonly value: PropertyValue;
}

export interface IfcMaterial {
  readonly name: string;
  /** The material's description and category, and the names of the layer, profile or constituent and of its set. */
  readonly notes: readonly string[];
  /** In mm, where the material is a layer. */
  readonly thickness?: number;
  readonly properties: readonly Property[];
}

/** What an occurrence and a type both carry. Absent text is the empty string. */
export interface Described {
  readonly name: string;
  readonly description: string;
  /** `ObjectType` of an occurrence, `ElementType` of a type. */
  readonly objectType: string;
  /** In upper case, such as `SCREW`. */
  readonly predefinedType: string;
  /** Elements with the same material association share one array. */
  readonly materials: readonly IfcMaterial[];
  readonly properties: readonly Property[];
  readonly nominalDiameter?: number;
  readonly nominalLength?: number;
}

/** A physical element. Openings, spaces, annotations and the like are not elements. */
export interface Element extends Described {
  readonly globalId: string;
  /** In upper case, such as `IFCBEAM`. */
  readonly ifcClass: string;
  /** The line of the file on which its entity starts. */
  readonly line: number;
  readonly storey: string;
  /** Occurrences of one type share one object. */
  readonly type?: Described;
  /** The element that this one is a part of, such as the wall of a building element part. */
  readonly parent?: Described;
  /** The unit x, y and z axes of its placement, in model coordinates. */
  readonly axes: readonly [Vec3, Vec3, Vec3];
  /** Its axis representation in model coordinates: one polyline for each curve, arcs divided into chords. */
  readonly curves: readonly (readonly Vec3[])[];
  /** Its body. Real cuts are made; drill holes may be there or not. */
  readonly parts: readonly Part[];
  /** Why its body is missing, or cannot be trusted, though the file gives it one. */
  readonly fault?: string;
  /** Where an element with a fault and no parts roughly lies: the corners of a box in model coordinates. */
  readonly whereabouts?: readonly [Vec3, Vec3];
}

export interface Model {
  readonly file: string;
  readonly sha256: string;
  /** As the file declares it. */
  readonly schema: string;
  readonly elements: readonly Element[];
  readonly warnings: readonly string[];
}
