import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { ExpressionError, Missing, parseExpression, type Value } from '../../src/rules/expression.js';
import { builtInPack } from '../../src/rules/library.js';

const VALUES = new Map<string, Value>(
  Object.entries({ d: 8, t: 40, half: 0.5, below: -3, kind: 'solid', drilled: true, 'head.t': 22 }),
);

const parse = (source: string) =>
  parseExpression<typeof VALUES>(source, {
    name: (name, owner) => {
      const key = owner ? `${owner}.${name}` : name;
      return VALUES.has(key) ? (values) => values.get(key)! : undefined;
    },
    call: () => undefined,
  });
const evaluate = (source: string) => parse(source).evaluate(VALUES);

describe('an expression', () => {
  it.each([
    ['2 + 3 * 4', 14],
    ['10 - 4 - 3', 3],
    ['24 / 4 / 2', 3],
    ['2 * 3^2', 18],
    ['2^3^2', 512],
    ['d^-1', 0.125],
    ['-(d^2)', -64],
    ['below^2', 9],
    ['sqrt(2 * d) + abs(below)', 7],
    ['sin(30) + cos(60) + tan(45)', 2],
    ['pi * d^2 / 4', 50.265482457],
    ['min(t, head.t, 5 * d)', 22],
    ['max(t, 7 * d)', 56],
    ['d < 5 ? 1 : d <= 8 ? 2 : 3', 2],
  ])('%s is %d', (source, value) => {
    expect(evaluate(source)).toBeCloseTo(value, 8);
  });

  it.each([
    ["kind == 'solid' && drilled", true],
    ['!drilled || d != 8', false],
    ['drilled || d > 8 && d < 8', true],
    ["oneOf(kind, 'glulam', 'solid')", true],
    ["d == '8'", false],
    ['cos(90) == 0', true],
    ["drilled || missing('not reached')", true],
  ])('%s is %s', (source, value) => {
    expect(evaluate(source)).toBe(value);
  });

  it.each(['sqrt(below) < 1', 'kind > 1', 'd ? 1 : 2', '!d', 'd && drilled', '1 < d < 9'])(
    '%s has no value, and is not quietly false',
    (source) => {
      expect(() => evaluate(source)).toThrow(/number|true or false/);
    },
  );

  it('says what is missing, and which input would supply it', () => {
    expect(() => evaluate("missing('no thread', 'threadLength')")).toThrow(
      expect.objectContaining({ message: 'no thread', need: 'threadLength' }),
    );
  });

  it.each([
    ...['', '2 +', '(d', '5 d', 'd; t', 'd = 8', 'd % 2', 'd === 8', '+d', '[d]', 'null', 'this', '-d^2'],
    ...['unknown', 'point.t', 'sqrt()', 'sqrt(d, t)', 'min()', 'log(d)', "head['t']", 'head.t.t'],
  ])('"%s" is refused', (source) => {
    expect(() => parse(source)).toThrow(ExpressionError);
  });

  it('is refused when it is very long', () => {
    expect(() => parse(`${'('.repeat(50_000)}1${')'.repeat(50_000)}`)).toThrow(/characters at most/);
  });

  it.each([
    ['(d + 2) * t', '(8 + 2) * 40'],
    ['t - (d - 2)', '40 - (8 - 2)'],
    ['below^2 - below', '(-3)^2 - (-3)'],
    ['2 * (drilled ? d + 1 : t)', '2 * (8 + 1)'],
    ['min(head.t, d^-0.3)', 'min(22, 8^-0.3)'],
  ])('%s is shown as %s', (source, shown) => {
    expect(parse(source).substitute(VALUES)).toBe(shown);
  });
});

describe('an expression of a pack', () => {
  const { symbols } = builtInPack('en-1995-1-1');
  const inherited = [...Object.getOwnPropertyNames(Object.prototype), 'prototype', 'process', 'globalThis', 'eval'];

  it.each(inherited)('cannot reach %s', (name) => {
    const forms = [name, `${name}(d)`, `${name}(d, d)`, `head.${name}`, `d.${name}`, `${name}.t`, `'a'.${name}`];
    for (const source of [...forms, `d['${name}']`, `sqrt.${name}(d)`, `min(d).${name}`, `d ${name} d`]) {
      expect(() => parseExpression(source, symbols), source).toThrow(ExpressionError);
    }
  });
});

describe('random expressions', () => {
  const RUNS = { seed: 1995, numRuns: 3000 };
  const tokens = `d t head . kind 1 0.5 1e 'a' " ( ) [ ] , ; ? : + - * / ^ ! < == && || % min sqrt missing this constructor`;
  const soup = fc.array(fc.constantFrom(' ', ...tokens.split(' ')), { maxLength: 10 }).map((parts) => parts.join(''));

  it('give a value, a Missing or an ExpressionError, whatever the text', () => {
    fc.assert(
      fc.property(fc.oneof(soup, fc.string({ unit: 'binary' })), (source) => {
        let value: Value;
        try {
          value = evaluate(source);
        } catch (error) {
          return error instanceof ExpressionError || error instanceof Missing;
        }
        return ['number', 'string', 'boolean'].includes(typeof value);
      }),
      RUNS,
    );
  });

  const { formula } = fc.letrec<{ formula: string }>((tie) => {
    const inner = tie('formula');
    return {
      formula: fc.oneof(
        { maxDepth: 4 },
        fc.constantFrom('d', 't', 'half', 'below', 'head.t', '2', '0.3', 'pi'),
        fc.tuple(inner, fc.constantFrom('+', '-', '*', '/', '^'), inner).map((parts) => `(${parts.join(' ')})`),
        fc.tuple(inner, fc.constantFrom('+', '-', '*', '/'), inner).map((parts) => `(${parts.join(' ')} * 2)`),
        inner.map((own) => `(0 + -${own})`),
        fc.tuple(inner, inner).map(([a, b]) => `((d > 5 ? -${a} : 1)^2 + ${b})`),
        fc.tuple(fc.constantFrom('abs', 'sqrt', 'cos'), inner).map(([name, own]) => `${name}(${own})`),
        fc.tuple(inner, inner).map(([a, b]) => `min(${a}, ${b})`),
        fc.tuple(fc.constantFrom('drilled', 'd > t'), inner, inner).map(([test, a, b]) => `(${test} ? ${a} : ${b})`),
      ),
    };
  });

  it('give the same number when their values are put in', () => {
    fc.assert(
      fc.property(formula, (source) => {
        fc.pre(source.length <= 1000);
        const expression = parse(source);
        // The parser refuses (-3)^2, which it cannot tell from -3^2.
        const shown = expression.substitute(VALUES).replaceAll('(-', '(-1 * ');
        expect(evaluate(shown)).toBe(expression.evaluate(VALUES));
      }),
      RUNS,
    );
  });
});
