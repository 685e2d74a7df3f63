/** What the worker is doing before its first job. */
export const LOADING = -1;
export const OPENING = -2;

/** What the mesh worker is asked to do. */
export interface MeshRequest {
  readonly text: Uint8Array;
  /** The entity to mesh for each job; 0 for a job to pass over. */
  readonly entities: Int32Array;
  readonly firstJob: number;
  /** Shared. Holds the job in hand, so that it is known when the worker hangs or dies. */
  readonly current: Int32Array;
}

/** The meshes of consecutive jobs, end to end. */
export interface MeshBatch {
  /** For each job, how many positions and how many indices it has. */
  readonly sizes: Uint32Array<ArrayBuffer>;
  /** For each job, the point in mm that its positions are measured from. */
  readonly origins: Float64Array<ArrayBuffer>;
  readonly positions: Float32Array<ArrayBuffer>;
  readonly indices: Uint32Array<ArrayBuffer>;
}
