/** The state of the recording in progress. Builder calls append to its innermost open block. */
import type { Expression, Instruction, Node, Program, Statement, Type } from './ir.js';
import type { Target } from './targets.js';

interface Recording {
  readonly target: Target;
  readonly program: Program;
  /** The open blocks of the function being recorded, outermost first. */
  blocks: Instruction[][];
  /** The block that defines each node, by id. */
  readonly homes: Instruction[][];
  scratchBytes: number;
}

let active: Recording | undefined;

export function recording(): Recording {
  if (!active) throw new Error('the builder was called outside the body of a kernel');
  return active;
}

export function record(target: Target, body: () => void): Program {
  const program: Program = { main: [], procedures: [] };
  active = { target, program, blocks: [program.main], homes: [], scratchBytes: 0 };
  try {
    body();
  } finally {
    active = undefined;
  }
  return program;
}

function currentBlock(args: readonly Node[]): Instruction[] {
  const { blocks, homes } = recording();
  if (args.some((arg) => !blocks.includes(homes[arg.id]))) {
    throw new Error('a value is used outside the block or procedure that made it');
  }
  return blocks[blocks.length - 1];
}

export function newNode(type: Type): Node {
  return { id: recording().homes.push(currentBlock([])) - 1, type };
}

export function define(type: Type, expression: Expression, ...args: Node[]): Node {
  const result = newNode(type);
  currentBlock(args).push({ ...expression, result, args });
  return result;
}

export function perform(statement: Statement, ...args: Node[]): void {
  currentBlock(args).push({ ...statement, args });
}

export function block(body: () => void): Instruction[] {
  const { blocks } = recording();
  const instructions: Instruction[] = [];
  blocks.push(instructions);
  body();
  blocks.pop();
  return instructions;
}
