import jsep from 'jsep';
import { DEGREE } from '../geometry/vector.js';

export type Value = number | string | boolean;
type Read<Context> = (context: Context) => Value;

/** The value is not to be had: the ETA gives none, or the model does not show it. It never leads to a pass. */
export class Missing extends Error {
  constructor(
    message: string,
    /** The input that would supply it. */
    readonly need?: string,
  ) {
    const { stackTraceLimit } = Error;
    Error.stackTraceLimit = 0;
    super(message);
    Error.stackTraceLimit = stackTraceLimit;
  }
}

export class ExpressionError extends Error {}

/** What the names in an expression stand for. Each returns nothing for a name that it does not know. */
export interface Vocabulary<Context> {
  name(name: string, owner?: string): Read<Context> | undefined;
  call(name: string, args: readonly Read<Context>[]): Read<Context> | undefined;
}

/** One parse gives the number and its working, so the two cannot drift. */
export interface Expression<Context> {
  readonly source: string;
  readonly evaluate: Read<Context>;
  /** The expression with only the branch of each choice that is taken. */
  readonly reduce: (context: Context) => string;
  /** The same with its values put in. */
  readonly substitute: (context: Context) => string;
}

const LONGEST = 1000;

jsep.addBinaryOp('^', 11, true);

/** Angles are in degrees. */
const FUNCTIONS: Readonly<Record<string, (x: number) => number>> = {
  sqrt: Math.sqrt,
  abs: Math.abs,
  sin: (x) => Math.sin(x * DEGREE),
  cos: (x) => (x === 90 ? 0 : Math.cos(x * DEGREE)),
  tan: (x) => Math.tan(x * DEGREE),
};

export function formatValue(value: Value): string {
  if (typeof value !== 'number') return String(value);
  if (!Number.isFinite(value)) return value > 0 ? '∞' : '-∞';
  return String(Math.abs(value) >= 10_000 ? Math.round(value) : Number(value.toPrecision(5)));
}

export function parseExpression<Context>(source: string, vocabulary: Vocabulary<Context>): Expression<Context> {
  if (source.length > LONGEST) throw new ExpressionError(`an expression may have ${LONGEST} characters at most`);
  let tree: jsep.Expression;
  try {
    tree = jsep(source);
  } catch (error) {
    throw new ExpressionError(`"${source}" cannot be read: ${(error as Error).message}`);
  }
  const { evaluate, print } = compile(tree as jsep.CoreExpression, vocabulary);
  return {
    source,
    evaluate,
    reduce: (context) => print({ context, values: false }, 0),
    substitute: (context) => print({ context, values: true }, 0),
  };
}

interface Node<Context> {
  readonly evaluate: Read<Context>;
  /** `outer` is the precedence of the operator around it. */
  readonly print: (shown: { context: Context; values: boolean }, outer: number) => string;
}

function compile<C>(node: jsep.CoreExpression, vocabulary: Vocabulary<C>): Node<C> {
  const child = (inner: jsep.Expression): Node<C> => compile(inner as jsep.CoreExpression, vocabulary);
  switch (node.type) {
    case 'Literal': {
      const { value } = node;
      if (value === null || value instanceof RegExp) throw new ExpressionError(`${node.raw} is not a value`);
      return { evaluate: () => value, print: () => node.raw };
    }
    case 'Identifier':
      if (node.name === 'pi') return { evaluate: () => Math.PI, print: () => 'pi' };
      return named(vocabulary.name(node.name), node.name);
    case 'MemberExpression': {
      const [owner, name] = [node.object.name, node.property.name];
      if (node.computed || typeof owner !== 'string' || typeof name !== 'string') break;
      return named(vocabulary.name(name, owner), `${owner}.${name}`);
    }
    case 'UnaryExpression': {
      const { evaluate, print } = child(node.argument);
      const signed: Node<C>['print'] = (shown, outer) =>
        outer > 11 ? `(${node.operator}${print(shown, 12)})` : node.operator + print(shown, 12);
      if (node.operator === '-') return { evaluate: (context) => -(evaluate(context) as number), print: signed };
      if (node.operator === '!') return { evaluate: (context) => !truth(evaluate(context)), print: signed };
      break;
    }
    case 'BinaryExpression':
      if (node.operator === '^' && node.left.type === 'UnaryExpression') {
        throw new ExpressionError('a minus sign before a power is ambiguous: write -(x^2) or (0 - x)^2');
      }
      return binary(node.operator, child(node.left), child(node.right));
    case 'ConditionalExpression': {
      const [test, yes, no] = [child(node.test), child(node.consequent), child(node.alternate)];
      const branch = (context: C): Node<C> => (truth(test.evaluate(context)) ? yes : no);
      return {
        evaluate: (context) => branch(context).evaluate(context),
        print: (shown, outer) => branch(shown.context).print(shown, outer),
      };
    }
    case 'CallExpression': {
      const { name } = node.callee;
      if (typeof name !== 'string') break;
      const args = node.arguments.map(child);
      const evaluate = call(
        name,
        args.map((arg) => arg.evaluate),
        vocabulary,
      );
      return { evaluate, print: (shown) => `${name}(${args.map((arg) => arg.print(shown, 0)).join(', ')})` };
    }
    default:
  }
  throw new ExpressionError('it is not one formula of numbers, names, operators and functions');
}

function named<C>(evaluate: Read<C> | undefined, name: string): Node<C> {
  if (!evaluate) throw new ExpressionError(`"${name}" is not a known fact, formula or product value`);
  return {
    evaluate,
    print: ({ context, values }, outer) => {
      if (!values) return name;
      const value = evaluate(context);
      return typeof value === 'number' && value < 0 && outer > 0 ? `(${formatValue(value)})` : formatValue(value);
    },
  };
}

function truth(value: Value): boolean {
  if (typeof value !== 'boolean') throw new Missing(`the pack uses ${value} where it needs true or false`);
  return value;
}

/** A comparison with something that is not a number would be quietly false. */
export function numeric(value: Value): number {
  if (typeof value !== 'number' || Number.isNaN(value)) throw new Missing('a formula of the pack gives no number here');
  return value;
}

function binary<C>(operator: string, left: Node<C>, right: Node<C>): Node<C> {
  const [a, b] = [left.evaluate as (context: C) => number, right.evaluate as (context: C) => number];
  const operations: Record<string, Read<C>> = {
    '+': (c) => a(c) + b(c),
    '-': (c) => a(c) - b(c),
    '*': (c) => a(c) * b(c),
    '/': (c) => a(c) / b(c),
    '^': (c) => a(c) ** b(c),
    '<': (c) => numeric(a(c)) < numeric(b(c)),
    '<=': (c) => numeric(a(c)) <= numeric(b(c)),
    '>': (c) => numeric(a(c)) > numeric(b(c)),
    '>=': (c) => numeric(a(c)) >= numeric(b(c)),
    '==': (c) => a(c) === b(c),
    '!=': (c) => a(c) !== b(c),
    '&&': (c) => truth(a(c)) && truth(b(c)),
    '||': (c) => truth(a(c)) || truth(b(c)),
  };
  const evaluate = operations[operator];
  if (!evaluate) throw new ExpressionError(`${operator} is not an operator of packs`);
  const own = jsep.binary_ops[operator]!;
  const power = operator === '^';
  return {
    evaluate,
    print: (shown, outer) => {
      const decided = (operator === '&&' || operator === '||') && left.evaluate(shown.context) === (operator === '||');
      if (decided) return left.print(shown, outer);
      const parts = [left.print(shown, power ? own + 1 : own), right.print(shown, power ? own : own + 0.5)];
      const text = parts.join(power ? '^' : ` ${operator} `);
      return own < outer ? `(${text})` : text;
    },
  };
}

function call<C>(name: string, args: readonly Read<C>[], vocabulary: Vocabulary<C>): Read<C> {
  const [first, ...rest] = args;
  if (first && Object.hasOwn(FUNCTIONS, name) && args.length === 1) {
    const apply = FUNCTIONS[name]!;
    return (context) => apply(first(context) as number);
  }
  if (first && (name === 'min' || name === 'max')) {
    const pick = Math[name];
    return (context) => {
      let result = first(context) as number;
      for (const arg of rest) result = pick(result, arg(context) as number);
      return result;
    };
  }
  if (first && name === 'oneOf') {
    return (context) => {
      const value = first(context);
      return rest.some((arg) => arg(context) === value);
    };
  }
  if (first && name === 'missing') {
    return (context) => {
      throw new Missing(String(first(context)), rest[0]?.(context).toString());
    };
  }
  const own = vocabulary.call(name, args);
  if (!own) throw new ExpressionError(`"${name}" with ${args.length} arguments is not a known function or lookup`);
  return own;
}
