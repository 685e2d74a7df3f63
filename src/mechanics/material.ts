import type { Kind } from '../project/vocabulary.js';

/** One material that a member may be of. Densities in kg/m³, the rest in N/mm²; a value that is not known is absent. */
export interface Material {
  /** The class or grade, such as `C24` or `OSB/3`; else the kind. */
  readonly name: string;
  readonly kind: Kind;
  readonly hardwood: boolean;
  readonly rhoK?: number;
  readonly rhoMean?: number;
  readonly bending?: number;
  readonly shear?: number;
  /** f_c,90,k; for LVL on its edge. */
  readonly compression90?: number;
  /** f_c,90,k of LVL on its wide face. */
  readonly compression90Flat?: number;
  readonly elasticModulus?: number;
  readonly shearModulus?: number;
}
