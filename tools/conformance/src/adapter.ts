// Turns one diverted Fortran or C call into a call of the JavaScript routine, by the convention.
import { inspect } from 'node:util';
import { type Locator, locators, RESULT_OFFSET } from './frame.js';
import { type FortranType, scratchString, type TypeName, types } from './memory.js';
import { native } from './native.js';
import {
  type Argument,
  ELEMENT_TYPES,
  type Implementation,
  type Routine,
  type WorkspaceSlot,
} from './routines.js';

/** Answers false when the reference routine should take the call. */
export type Handler = (frame: number) => boolean;

export interface Harness {
  /** The position of the argument that the program expects to be rejected, or 0. */
  expectedError(): number;
  count(name: string): void;
  fail(message: string): never;
}

interface Located extends Argument {
  locate: Locator;
}

const { integer } = types;
const WORKSPACE_SIZES = new Set(['lwork', 'lrwork', 'liwork']);
const typeOf = (name: Argument['type']): FortranType<unknown> => types[name as TypeName];

/** A value of a type that the calling convention does not allow. */
class ConventionError extends Error {}

function selectCallback(address: number, element: FortranType<unknown>): Implementation {
  return (...values) => {
    const pointers = values.map((value, index) => {
      const pointer = native.scratch + 16 * index;
      store(element, pointer, value, 'an argument of the select callback');
      return pointer;
    });
    return native.call(address, ...pointers) !== 0;
  };
}

function store(type: FortranType<unknown>, address: number, value: unknown, what: string): void {
  if (!type.accepts(value)) throw new ConventionError(`${what} is ${inspect(value, { depth: 1 })}`);
  type.write(address, value);
}

function reader({ type, array, locate }: Located, routine: Routine): (frame: number) => unknown {
  if (type === 'callback') {
    return (frame) => selectCallback(locate(frame), types[ELEMENT_TYPES[routine.name[0]]]);
  }
  const read = array ? types[type].array : types[type].read;
  return (frame) => read(locate(frame));
}

/** A scalar that Fortran keeps in an element of a workspace array, as an argument of its own. */
function workspaceScalar({ name, array, index, intent }: WorkspaceSlot, args: Located[]): Located {
  const { type, locate } = args.find((arg) => arg.name === array) as Located;
  return { name, type, intent, locate: (frame) => locate(frame) + index * typeOf(type).bytes };
}

function reportIllegal(symbol: string, position: number, isC: boolean): void {
  if (isC) {
    // Left set, this flag makes the checker swap positions as Netlib's row-major wrappers need.
    integer.write(native.symbol('RowMajorStrg'), 0);
    const name = scratchString(symbol);
    native.call(native.symbol('cblas_xerbla'), position, name, name + symbol.length);
  } else {
    const name = symbol.toUpperCase().padEnd(6);
    integer.write(native.scratch, position);
    native.call(native.symbol('xerbla_'), scratchString(name), native.scratch, name.length);
  }
}

function explain(error: unknown): string {
  if (error instanceof ConventionError) return `against the convention, ${error.message}`;
  const trace = String((error as Error)?.stack ?? error).split('\n');
  return trace
    .slice(0, 3)
    .map((line) => line.trim())
    .join(' ');
}

export function adapt(routine: Routine, implementation: Implementation, harness: Harness): Handler {
  const { symbol, args: declared } = routine;
  const isC = routine.chapter === 'cblas';
  const places = locators(declared, isC);
  const args = declared.map((arg, index) => ({ ...arg, locate: places[index] }));
  const visible = [
    ...args.filter((arg) => !arg.workspace),
    ...routine.inWorkspace.map((slot) => workspaceScalar(slot, args)),
  ];
  const params = visible.filter((arg) => arg.array || arg.intent !== 'out');
  const readers = params.map((arg) => reader(arg, routine));
  const results = visible.filter((arg) => !arg.array && arg.intent !== 'in');
  const sizes = args.filter((arg) => WORKSPACE_SIZES.has(arg.name));
  const info = args.find((arg) => arg.name === 'info');

  function describe(values: unknown[]): string {
    const shown = params.map(({ name, array, type }, index) =>
      array || type === 'callback' ? name : `${name}=${inspect(values[index])}`,
    );
    return `${routine.name}(${shown.join(', ')})`;
  }

  function isComputed({ onlyIf }: Argument, values: unknown[]): boolean {
    if (!onlyIf) return true;
    const option = values[params.findIndex(({ name }) => name === onlyIf.option)];
    return onlyIf.values.includes(String(option).toUpperCase());
  }

  function storeOutcome(frame: number, values: unknown[], outcome: unknown): void {
    if (routine.valueType)
      store(types[routine.valueType], frame + RESULT_OFFSET, outcome, 'the returned value');
    for (const result of results) {
      const { name, type, locate } = result;
      if (!isComputed(result, values)) continue;
      store(
        typeOf(type),
        locate(frame),
        (outcome as Record<string, unknown>)?.[name],
        `result field ${name}`,
      );
    }
  }

  function handleException(
    frame: number,
    values: unknown[],
    error: Error & { argument: string },
  ): void {
    const isRejection = error?.name === 'ArgumentError' && harness.expectedError() !== 0;
    const position =
      1 + args.findIndex((arg) => [arg.name, arg.netlibName ?? arg.name].includes(error?.argument));
    if (!isRejection || position === 0) {
      harness.fail(`${describe(values)}: ${explain(error)}`);
    }
    if (info) integer.write(info.locate(frame), -position);
    reportIllegal(symbol, position, isC);
  }

  return (frame) => {
    const isQuery = sizes.some(({ locate }) => integer.read(locate(frame)) === -1);
    if (isQuery || args[harness.expectedError() - 1]?.workspace) return false;

    harness.count(routine.name);
    const values = readers.map((read) => read(frame));
    try {
      storeOutcome(frame, values, implementation(...values));
    } catch (error) {
      handleException(frame, values, error as Error & { argument: string });
    }
    return true;
  };
}
