import { classesNamed } from '../mechanics/strength-classes.js';

/** EN 206: the cylinder and cube strengths that make a class such as C30/37. */
const CONCRETE_CLASS =
  /(?<![a-z\d])l?c ?(?:8\/10|12\/15|16\/20|20\/25|25\/30|28\/35|30\/37|32\/40|35\/45|40\/50|45\/55|50\/60|55\/67|60\/75)(?![\dx])/;
const STEEL_GRADE = /(?<![a-z\d])(?:s ?(?:235|250|275|280|320|350|355|420|460)(?!\d)|dx5\dd|1\.4[345]\d\d(?!\d))/;
/** Not followed by more of a word or number, or by the rest of a section as in C10x20. */
const SOLID_CLASS =
  /(?:(?<![a-z\d])|(?<=x\d{2,3}|kvh))([cdt])[ -]?(14[.,]5|\d\d?)(?![a-z\d]| ?[x×*] ?\d|[.,]\d| mm)(?:\/(\d\d)(?![\dx]))?/g;
const GLULAM_CLASS = /(?<![a-z])gl[ _-]?(\d\d)(?:[ _-]?([hc])s?(?![a-z\d=])|(?![a-z\d]))/g;
const BARE_LAY_UP = /(?<![a-z\d])(\d\d) ?([hc])(?![a-z\d=])/g;
const LVL_CLASS = /(?<![a-z])lvl[ _-]?(\d\d)[ _-]?([pc])(?![a-z\d])/g;
const KERTO = /kerto®?[ _-]?(?:lvl[ _-]?)?([sqt])(?![a-z\d])/g;
const KERTO_CLASSES: Readonly<Record<string, string>> = { s: 'LVL 48 P', q: 'LVL 36 C', t: 'LVL 32 P' };
const OSB_GRADE = /osb[ /_-]{0,3}([234])(?![\dx]|[.,]\d| ?mm|\/\d)/g;
const PARTICLEBOARD_GRADE = /(?<![a-z\d])p([4-7])(?![a-z\d])/g;
const FIBREBOARD_GRADE = /(?<![a-z])(?:hb|mbh|mdf)[. -](?:hla|hls|la)(?![a-z])/g;
const COLUMN_BEFORE = /(?:column|col|post|stutze|stuetze|poteau|colonne|kolom|pelare|pos|nr|no|mark|grid|axis)\W{0,2}$/;
const TIMBER_BEFORE = /(?:timber|wood|holz|bois|hout|class|grade)\W{0,3}$/;

export interface NamedClass {
  /** As `classesNamed` knows it; it may be a class that the tables lack, such as GL36h. */
  readonly name: string;
  /** Spelt so that it could be an element's mark or a size, as column C24 or a round bar D30. */
  readonly markLike: boolean;
}

export interface ClassContext {
  readonly timber: boolean;
  readonly hardwood: boolean;
  readonly glulam: boolean;
  readonly particleboard: boolean;
}

export function gradeKindIn(text: string): 'concrete' | 'steel' | undefined {
  if (CONCRETE_CLASS.test(text.replace(/(?<=\d) ?[/_-] ?c?(?=\d)/g, '/'))) return 'concrete';
  return STEEL_GRADE.test(text) ? 'steel' : undefined;
}

/** The strength classes and panel grades in a normalised text. */
export function classesIn(text: string, context: ClassContext): NamedClass[] {
  const found: NamedClass[] = [];
  const add = (name: string, markLike = false): number => found.push({ name: name.toUpperCase(), markLike });
  for (const { 1: letter, 2: number, 3: second, index } of text.matchAll(SOLID_CLASS)) {
    const before = text.slice(Math.max(0, index - 12), index);
    const supported =
      letter === 'c' ? context.timber : TIMBER_BEFORE.test(before) || (letter === 'd' && context.hardwood);
    for (const name of [`${letter}${number}`, `${letter}${second}`]) {
      if (classesNamed(name).length > 0) add(name, !supported || COLUMN_BEFORE.test(before));
    }
  }
  for (const [, number, layUp = ''] of text.matchAll(GLULAM_CLASS)) {
    if (layUp || classesNamed(`GL${number}`).length > 0) add(`GL${number}${layUp}`, !layUp && !context.timber);
  }
  if (context.glulam && !found.some(({ name }) => name.startsWith('GL'))) {
    for (const [, number, layUp] of text.matchAll(BARE_LAY_UP)) add(`GL${number}${layUp}`);
  }
  for (const [, number, layUp] of text.matchAll(LVL_CLASS)) add(`LVL ${number} ${layUp}`);
  for (const [, letter] of text.matchAll(KERTO)) add(KERTO_CLASSES[letter!]!);
  for (const [, grade] of text.matchAll(OSB_GRADE)) add(`OSB/${grade}`);
  for (const [grade] of text.matchAll(FIBREBOARD_GRADE)) add(grade);
  if (context.particleboard) for (const [grade] of text.matchAll(PARTICLEBOARD_GRADE)) add(grade);
  return found;
}
