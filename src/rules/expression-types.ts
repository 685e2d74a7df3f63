import jsep from 'jsep';
import { inputsSchema } from '../project/vocabulary.js';
import { ExpressionError, type Value } from './expression.js';
import { BOOLEAN, type Type } from './fact-types.js';

const COMPARISONS: ReadonlySet<string> = new Set(['<', '<=', '>', '>=']);

export const isBoolean = (type: Type): boolean =>
  type === 'never' || (type !== 'number' && type.every((value) => typeof value === 'boolean'));

export function expectType(type: Type, wanted: 'number' | 'boolean'): void {
  if (wanted === 'boolean' ? isBoolean(type) : type === 'number' || type === 'never') return;
  throw new ExpressionError(
    wanted === 'number'
      ? 'a number is needed where it has a word, true or false'
      : 'true or false is needed where it has a number or a word',
  );
}

/** A comparison with a value that can never occur is a misspelling, and would switch a rule off unnoticed. */
export function expectPossible(type: Type, value: Value): void {
  if (type === 'never' || (type === 'number' ? typeof value === 'number' : type.includes(value))) return;
  const possible = type === 'number' ? 'a number' : `one of ${type.join(', ')}`;
  throw new ExpressionError(`${JSON.stringify(value)} can never occur: the value is ${possible}`);
}

export const eitherOf = (a: Type, b: Type): Type =>
  a === 'never' ? b : b === 'never' ? a : a === 'number' || b === 'number' ? 'number' : [...new Set([...a, ...b])];

/** The type of an expression that has been parsed already. It throws where the parts do not fit together. */
export function typeOfExpression(source: string, typeOfName: (name: string) => Type): Type {
  const typed = (node: jsep.Expression, wanted: 'number' | 'boolean'): void => expectType(typeOf(node), wanted);
  const compared = (a: jsep.Expression, b: jsep.Expression): void => {
    if (b.type === 'Literal') expectPossible(typeOf(a), b.value as Value);
    else if (a.type === 'Literal') expectPossible(typeOf(b), a.value as Value);
    else for (const side of [a, b]) typeOf(side);
  };

  function typeOfCall(name: string, args: readonly jsep.Expression[]): Type {
    const [first, ...rest] = args;
    if (name === 'missing') return 'never';
    if (name === 'oneOf') for (const option of rest) compared(first!, option);
    else if (name === 'bounded') {
      if (!Object.hasOwn(inputsSchema.shape, String(first!.value)))
        throw new ExpressionError(`${first!.raw} is not an input`);
      for (const bound of rest) typed(bound, 'number');
    } else {
      // The second argument of a lookup names a column, which may be a word.
      for (const arg of name === 'min' || name === 'max' || name === 'reaches' ? args : [first!]) typed(arg, 'number');
      for (const arg of rest) typeOf(arg);
    }
    return name === 'oneOf' || name === 'reaches' ? BOOLEAN : 'number';
  }

  function typeOf(expression: jsep.Expression): Type {
    const node = expression as jsep.CoreExpression;
    switch (node.type) {
      case 'Literal':
        return typeof node.value === 'number'
          ? 'number'
          : typeof node.value === 'boolean'
            ? BOOLEAN
            : [node.value as string];
      case 'Identifier':
        return node.name === 'pi' ? 'number' : typeOfName(node.name);
      case 'MemberExpression':
        return typeOfName(node.property.name as string);
      case 'UnaryExpression':
        typed(node.argument, node.operator === '!' ? 'boolean' : 'number');
        return node.operator === '!' ? BOOLEAN : 'number';
      case 'BinaryExpression': {
        const { operator, left, right } = node;
        const logical = operator === '&&' || operator === '||';
        const equality = operator === '==' || operator === '!=';
        if (equality) compared(left, right);
        else for (const side of [left, right]) typed(side, logical ? 'boolean' : 'number');
        return logical || equality || COMPARISONS.has(operator) ? BOOLEAN : 'number';
      }
      case 'ConditionalExpression':
        typed(node.test, 'boolean');
        return eitherOf(typeOf(node.consequent), typeOf(node.alternate));
      case 'CallExpression':
        return typeOfCall(node.callee.name as string, node.arguments);
      default:
        return 'never';
    }
  }
  return typeOf(jsep(source));
}
