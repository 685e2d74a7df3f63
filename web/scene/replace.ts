import { InstancedMesh, type Mesh, type MeshBasicMaterial, type Object3D } from 'three';

/** Gives a group new children, and frees the GPU's memory of the old. */
export function replace(group: Object3D, children: readonly Object3D[]): void {
  group.traverse((object) => {
    const { geometry, material } = object as Partial<Mesh<Mesh['geometry'], MeshBasicMaterial>>;
    geometry?.dispose();
    material?.map?.dispose();
    material?.dispose();
    if (object instanceof InstancedMesh) object.dispose();
  });
  group.clear();
  for (const child of children) group.add(child);
}
