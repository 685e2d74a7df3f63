/** Stands in for the mesher where only the text is under test, as starting web-ifc takes half a second. */
export class Mesher {
  run = async ({ entities }) => Array.from(entities, () => 'gives no mesh');
  close() {}
}
