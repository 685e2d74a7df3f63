import { Missing, parseExpression, type Value } from '../../src/rules/expression.js';
import { builtInPack } from '../../src/rules/library.js';
import { caseOf, type Scope } from '../../src/rules/symbols.js';

export type Given = Record<string, Value>;

/**
 * Works out an expression with a pack's formulas and no model. What is given stands for the fact, product value or
 * formula of its name, in both members or in one.
 */
export function workOut(pack: string, source: string, both: Given = {}, sides: Record<string, Given> = {}) {
  const scopeOf = (role: string): Scope => {
    const given = { ...both, ...sides[role] };
    const scope: Scope = {
      tolerance: 0,
      in: scopeOf,
      bounded: (_, worse) => worse,
      read: (symbol) => {
        if (symbol.name in given) return given[symbol.name]!;
        if (symbol.kind !== 'formula') throw new Missing(`the test gives no ${symbol.name}`);
        return caseOf(symbol, scope).is.evaluate(scope);
      },
    };
    return scope;
  };
  return parseExpression(source, builtInPack(pack).symbols).evaluate(scopeOf('point')) as number;
}
