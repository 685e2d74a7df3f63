import type { Inputs, Kind } from '../project/vocabulary.js';
import { lexicon } from './lexicon.js';

/** `timber` is wood of no stated kind. `foreign` is anything that none of the kinds certainly covers. */
export type MaterialWord = Kind | 'timber' | 'foreign';

/** The more specific terms come first, so `Stahlbeton` is concrete and `Sperrholz` is plywood. */
export const findMaterialWords = lexicon<MaterialWord>({
  insulation: `*insulation*, *dämm*, *daemm*, *isolering*, isolasjon, *isolatie*, isolation, isolant*, isolamento,
    aislamiento, aislante, izolacja, izolace, *eriste, mineral wool, rock wool, stone wool, glass wool, wood wool, *wolle,
    steenwol*, glaswol*, minerale wol, mineralull, stenull, glasull, mineraluld, laine de *, lana di roccia, wełna,
    *weichfaser*, softboard, eps, xps, pir, polystyr*, gutex, pavatex, steico flex, steico therm, steico universal,
    steico protect, isover, paroc`,
  lining: `gyps*, gips*, plaster board*, plaster, drywall, plâtre, placo*, cartongesso, yeso, kipsi*, fermacell, rigips,
    gyproc, promatect, gkb, gkf, fire board, lining`,
  'cement-particleboard': `cement bonded particle board, cement particle board, cement bonded chipboard, cement bonded,
    zementgebundene spanplatte, zementgebunden*, zementspan*, cementspån*, cetris, duripanel, viroc`,
  concrete: '*concrete*, *beton, beton*, *betong*, calcestruzzo, hormigón, betão, żelbet*',
  osb: 'osb, osb platte*, oriented strand board, grobspan*',
  plywood:
    '*plywood, sperrholz*, bausperrholz, *furniersperrholz, birkensperrholz, contre plaqué, multiplex*, triplex, kryssfiner, krydsfiner, *vaneri, compensato, contrachapado, sklejka, překližka, bfu',
  particleboard: `particle board*, chip board*, *spanplatte*, spånskiva, spånplade, sponplate, spaanplaat, lastulevy,
    panneau de particules, aggloméré, truciolare, aglomerado, wiórowa`,
  mdf: 'mdf, medium density fibre board, medium density fiber board, mitteldichte faserplatte',
  hardboard: 'hard board, hard fibre board, hard fiber board, hartfaser*',
  fibreboard: 'medium board, fibre board, fiber board, mittelharte faserplatte',
  'solid-wood-panel': `solid wood panel*, swp, *massivholzplatte*, dreischicht*, schicht platte*, three layer panel,
    trois plis, treskiktsskiva`,
  clt: `clt, cross laminated*, cross lam, x lam, brettsperrholz*, bsp, klh, kl trä, korslimmat, krysslimt, kreuzlagenholz,
    lamellé croisé, contralaminada, kruislaaghout`,
  lvl: 'lvl, laminated veneer*, *furnierschichtholz*, fsh, kerto*, bau buche, lamibois, fanerträ, viilupuu, microlam*',
  glulam: `glu lam*, glue lam*, glued lam*, glt, bsh, bs holz, brettschicht*, leimholz*, leimbinder, limträ*, limtre*,
    limtræ*, liimapuu*, lamellé collé, blc, lamellare, madera laminada, gelamineerd*, drewno klejone`,
  solid: `solid timber, solid wood, sawn*, kvh, *vollholz*, *schnittholz, kantholz, bois massif, legno massiccio,
    madera aserrada, konstruktionsvirke, konstruksjonsvirke, sahatavara, drewno lite`,
  steel: `*steel*, *stahl*, stål*, staal*, acier, acciaio, acero, aço, teräs*, stal, ocel, inox, metal, metall, *blech,
    ipe, hea, heb, hem, upn, upe, rhs, shs, chs`,
  foreign: `alumin*, alu, glass, glas, masonry, brick*, *ziegel*, backstein, mauerwerk, kalksand*, stone, plastic,
    kunststoff, rubber, epdm, elastomer*, sylomer, sylodyn, membrane, *folie, bitum*, screed, *estrich, cement, mortar,
    wood fibre, wood fiber, *holzfaser*, fibre de bois, träfiber*, houtvezel*, wood panel, wood based, holzwerkstoff*`,
  timber: `*timber, *wood, wooden, lumber, *holz*, bois, résineux, trä, träregel, träbalk, *virke, tre, træ, *hout, houten,
    puu, puutavara, legno, madera, madeira, drewno, dřevo, mediena`,
});

export const findUses = lexicon<NonNullable<Inputs['use']>>({
  'wind-brace': 'wind brace, wind bracing, windrispe, vindsträva, windverband',
  batten: `batten, battens, counter batten, counter battens, latte, latten, lattung, dachlatt*, konterlatt*, traglatt*, holzlatt*,
    *läkt, *lægte, *lekt, liteau, liteaux,
    panlat, tengel, listello, rastrel, ruode, łata, kontrłata`,
  rafter:
    'rafter, rafters, *sparren, taksparre, sparre, sperre, spær, chevron, chevrons, puntone, cabio, krokiew, krokev',
  purlin: 'purlin, purlins, *pfette, *pfetten, takås, panne, pannes, gording, arcareccio, correa, płatew, vaznice',
});
