import type { Inputs } from '../project/vocabulary.js';
import { lexicon } from './lexicon.js';

/** A `part` is hardware that screws hold; `other` is neither a fastener nor held by one. */
export type Thing = 'screw' | 'bolt' | 'dowel' | 'nail' | 'anchor' | 'part' | 'member' | 'other';

/** Compounds go by their last part, so a `Schraubenplatte` is a plate and a `Plattenschraube` a screw. */
export const findThings = lexicon<Thing>({
  screw: `*screw, *screws, *schraube, *schrauben, *skruv, *skruvar, *skrue, *skruer, *schroef, *schroeven, *ruuvi, *ruuvit,
    vis, tire fond, tire fonds, vite, viti, tornillo, tornillos, tirafondo, tirafondos, parafuso, parafusos, wkręt, wkręty,
    vrut, vruty, *csavar, *kruvi, *skrūve, *sraigtis, șurub, vijak, шуруп, саморез`,
  bolt: `*bolt, *bolts, *bolzen, schraubengarnitur, *bult, bultar, *bout, bouten, boulon, boulons, bullone, bulloni, perno,
    *pultti, śruba, threaded rod, gewindestange, gängstång, tige filetée, draadeind, rivet, shear connector`,
  dowel: '*dowel, *dowels, *dübel, *duebel, dymling, broche, goujon, deuvel, spinotto, pasador',
  nail: '*nail, *nails, *nagel, *naegel, *spik, spiker, søm, clou, clous, spijker, chiodo, clavo, *naula, gwóźdź, staple, klammer',
  anchor: '*anchor, *anchors, anchorbolt, *anker, *ankare, cheville, ancrage, tassello, anclaje, kotwa',
  other: `washer, washers, scheibe, unterlegscheibe*, unterlagscheibe*, bricka, rondelle, sluitring, rondella, arandela, nut, nuts, mutter, écrou, moer,
    weld, welds, *naht, svets, soudure, hole, holes, *bohrung, *loch, opening, *öffnung, void`,
  part: `*plate, *plates, *platte, *platten, *blech, *platta, *plåt, *plaat, plaque, platine, piastra, placa, bracket,
    brackets, hanger, hangers, *winkel, *schuh, *sko, *beslag, équerre, sabot, shoe, pile, piles, *pfahl, *fundament, pieu, jack`,
  member: 'beam, column, post, joist, panel, board, batten, rafter, purlin, stud, wall, floor, *balken, *träger',
});

/** Head shapes that would otherwise be read as things of their own. */
export const HEAD_PHRASES = / (?:washer|plate|cap) ?head(?:ed)?(?= )/g;

export const findCoatings = lexicon<NonNullable<Inputs['coating']>>({
  stainless:
    'stainless, edelstahl, rostfrei, nichtrostend*, rostfri*, rustfri*, inox, inoxydable, inoxidable, rvs, roestvast*, ruostumaton',
  'hot-dip':
    'hot dip, hot dipped, hdg, feuerverzinkt, varmförzinkad, varmforzinket, varmforsinket, fzv, thermisch verzinkt, galvanisé à chaud',
  'zinc-nickel': 'zinc nickel, zink nickel, zn ni',
  'zinc-flake': 'zinc flake, zinklamelle*, zinkflake*',
  electrogalvanised: `electro galvanised, electro galvanized, zinc plated, galvanisch verzinkt, galv verzinkt, blau verzinkt,
    gelb verzinkt, elförzinkad, elforzinket, elforsinket, fzb, électro zingué*, elektrolytisch verzinkt, sähkösinkitty`,
});

export const findHeads = lexicon<NonNullable<Inputs['head']>>({
  'raised-countersunk': 'raised countersunk, linsensenkkopf*',
  'hexagonal-wafer': 'hex washer head, hexagonal wafer, hex wafer',
  countersunk:
    'countersunk, csk, senkkopf*, senkfräskopf*, försänkt, undersænket, senkhode, tête fraisée, verzonken, testa svasata, avellanada, uppokanta*',
  wafer: 'wafer, washer head, tellerkopf*, scheibenkopf*, tellerkop, schotelkop',
  cylinder:
    'cylinder head, cylindrical head, zylinderkopf*, cylinderhuvud, tête cylindrique, cilinderkop, testa cilindrica',
  hexagonal: 'hex head, hexagon head, hexagonal head, sechskant*, sexkant*, tête hexagonale, zeskant*',
  pan: 'pan head',
});

/** `Self-drilling` is said of every such screw, so only words for the tip itself count. */
export const findTips = lexicon<NonNullable<Inputs['tip']>>({
  'half-cut': 'half cut, half tip, halbspitze',
  drill: 'drill tip, drill point, drilling tip, bohrspitze, borrspets, boorpunt',
});

/** A word that follows one of these is denied, not stated. */
export const DENIAL = / (?:not|non|no|without|nicht|ohne|kein|keine|ej|utan|sans|niet|zonder) \p{L}+/gu;

/** Makers and brands whose own codes may spell a family of a pack. One that a pack names is that pack's instead. */
export const OTHER_MAKERS =
  `Würth, Wuerth, ASSY, Spax, Rothoblaas, Heco, Topix, Fischer, Hilti, SFS, Eurotec, Schmid, Klimas,
  Sihga, Reisser, Pitzl, Knapp, Ejot, Paslode, GRK, MTC, Timco, Dynaplus, Woodies, Gunnebo, Motek, BeA, Friulsider`.split(
    /,\s+/,
  );
