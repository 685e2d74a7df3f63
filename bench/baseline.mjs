// What any checker built on web-ifc pays before it checks anything: open the file and mesh every element.
import { readFileSync } from 'node:fs';
import { IfcAPI } from 'web-ifc';

const api = new IfcAPI();
await api.Init();
const model = api.OpenModel(readFileSync(process.argv[2]));

const read = { elements: 0, vertices: 0, triangles: 0 };
api.StreamAllMeshes(model, (mesh) => {
  read.elements++;
  for (let i = 0; i < mesh.geometries.size(); i++) {
    const geometry = api.GetGeometry(model, mesh.geometries.get(i).geometryExpressID);
    read.vertices += api.GetVertexArray(geometry.GetVertexData(), geometry.GetVertexDataSize()).length / 6;
    read.triangles += api.GetIndexArray(geometry.GetIndexData(), geometry.GetIndexDataSize()).length / 3;
    geometry.delete();
  }
});

console.log(JSON.stringify(read));
console.error(`timings ${JSON.stringify({ peakMemory: Math.round(process.resourceUsage().maxRSS / 1024) })}`);
