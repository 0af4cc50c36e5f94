/** Which values need no variable in JavaScript. Declarations are most of the time that an import takes. */
import { type Definition, type Instruction, type Node, type Program, walk } from '../ir.js';

/** These only rename their arguments. */
const RENAMING = new Set<string>(['copy', 'splat', 'lane', 'shuffle', 'fromLanes']);

/** These print an argument more than once in a lane, or other lanes than their own. */
const REPEATING = new Set<string>([
  ...RENAMING,
  'min',
  'max',
  'round',
  'any',
  'loadPartial',
  'storePartial',
]);

const ALWAYS_NAMED = new Set<string>(['constant', 'argument', 'array', 'scratch']);

/** Whether `user` prints each lane of `node` once, and reads it before it changes anything. */
function printsOnce(user: Instruction, node: Node): boolean {
  if (REPEATING.has(user.op)) return false;
  if (user.result) return user.result.type.lanes === node.type.lanes;
  if (user.op === 'assign' && node.type.pointer) return false;
  return user.args.every(({ type }) => type.lanes === 1);
}

export interface Folding {
  /** Values without effect that nothing uses. */
  readonly unused: Set<number>;
  /** Values whose expression is printed where they are used. */
  readonly inlined: Set<number>;
}

export function foldingOf(program: Program): Folding {
  const bodies = [program.main, ...program.procedures.map(({ body }) => body)];
  const instructions = bodies.flatMap((body) => [...walk(body)]);
  const [unused, inlined, assigned] = [new Set<number>(), new Set<number>(), new Set<number>()];
  const users = new Map<number, Instruction[]>();
  for (const instruction of instructions.toReversed()) {
    const { op, result, args } = instruction;
    if (op === 'assign') assigned.add(args[0].id);
    if (result && !users.has(result.id)) unused.add(result.id);
    else for (const { id } of args) users.set(id, [...(users.get(id) ?? []), instruction]);
  }

  /** @param run the instructions from `definition` to the next one that has an effect */
  const canInline = ({ op, result, args }: Definition, run: Set<Instruction>): boolean => {
    if (ALWAYS_NAMED.has(op) || assigned.has(result.id)) return false;
    if (RENAMING.has(op)) return !result.type.pointer && args.every(({ id }) => !assigned.has(id));
    const [user, other] = users.get(result.id) ?? [];
    return !other && run.has(user) && printsOnce(user, result);
  };
  const nested = instructions.flatMap((i) => [
    ...('body' in i ? [i.body] : []),
    ...('otherwise' in i ? [i.otherwise] : []),
  ]);
  for (const block of [...bodies, ...nested]) {
    let run = new Set<Instruction>();
    for (const instruction of block.toReversed()) {
      if (!instruction.result) run = new Set();
      else if (canInline(instruction, run)) inlined.add(instruction.result.id);
      run.add(instruction);
    }
  }
  return { unused, inlined };
}
