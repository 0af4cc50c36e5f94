/** The settings of a descriptor: their names, defaults and legal values. */
import { describe } from '@mathkern/core/internal';
import * as constants from './constants.js';
import { refuse } from './status.js';

export type SettingValue = number | string | readonly number[];

/** The values that have been set, by setting. */
export type Settings = Map<number, SettingValue>;

type Name = keyof typeof constants;

// biome-ignore lint/performance/noDynamicNamespaceImportAccess: messages name the constants
const constantNamed = (name: Name): number => constants[name];

interface Rule {
  name: Name;
  initial?: SettingValue;
  /** What a value must be, in words. Read-only settings have none. */
  demand?: string;
  accepts?(value: SettingValue, rank: number): boolean;
}

const isInteger = (value: unknown, least = -(2 ** 31)): boolean =>
  Number.isInteger(value) && (value as number) >= least && (value as number) < 2 ** 31;

/** The first choice is the default. */
const choice = (name: Name, ...choices: Name[]): Rule => ({
  name,
  initial: constantNamed(choices[0]),
  demand: `one of ${choices.join(', ')}`,
  accepts: (value) => choices.some((allowed) => constantNamed(allowed) === value),
});

function allRules(): Rule[] {
  const count = {
    initial: 1,
    demand: 'a positive integer',
    accepts: (value: unknown) => isInteger(value, 1),
  };
  const scale = { initial: 1, demand: 'a finite number', accepts: Number.isFinite };
  const distance = {
    initial: 0,
    demand: 'an integer',
    accepts: (value: unknown) => isInteger(value),
  };
  const strides = {
    demand: 'a list of integers: an offset of 0 or more, then a stride for each dimension',
    accepts: (value: SettingValue, rank: number) =>
      Array.isArray(value) &&
      value.length === rank + 1 &&
      value.every((entry, i) => isInteger(entry, i === 0 ? 0 : undefined)),
  };
  return [
    choice('DFTI_PRECISION', 'DFTI_SINGLE', 'DFTI_DOUBLE'),
    choice('DFTI_FORWARD_DOMAIN', 'DFTI_COMPLEX', 'DFTI_REAL', 'DFTI_CONJUGATE_EVEN'),
    choice('DFTI_FORWARD_SIGN', 'DFTI_NEGATIVE', 'DFTI_POSITIVE'),
    choice('DFTI_PLACEMENT', 'DFTI_INPLACE', 'DFTI_NOT_INPLACE'),
    choice('DFTI_COMPLEX_STORAGE', 'DFTI_COMPLEX_COMPLEX', 'DFTI_COMPLEX_REAL', 'DFTI_REAL_REAL'),
    choice('DFTI_REAL_STORAGE', 'DFTI_REAL_REAL', 'DFTI_REAL_COMPLEX'),
    choice(
      'DFTI_CONJUGATE_EVEN_STORAGE',
      'DFTI_COMPLEX_REAL',
      'DFTI_COMPLEX_COMPLEX',
      'DFTI_REAL_REAL',
    ),
    choice('DFTI_PACKED_FORMAT', 'DFTI_CCS_FORMAT', 'DFTI_PACK_FORMAT', 'DFTI_PERM_FORMAT'),
    choice('DFTI_INITIALIZATION_EFFORT', 'DFTI_MEDIUM', 'DFTI_LOW', 'DFTI_HIGH'),
    choice('DFTI_ORDERING', 'DFTI_ORDERED', 'DFTI_BACKWARD_SCRAMBLED', 'DFTI_FORWARD_SCRAMBLED'),
    choice('DFTI_WORKSPACE', 'DFTI_ALLOW', 'DFTI_AVOID'),
    choice('DFTI_TRANSPOSE', 'DFTI_NONE', 'DFTI_ALLOW'),
    { name: 'DFTI_NUMBER_OF_TRANSFORMS', ...count },
    { name: 'DFTI_NUMBER_OF_USER_THREADS', ...count },
    { name: 'DFTI_FORWARD_SCALE', ...scale },
    { name: 'DFTI_BACKWARD_SCALE', ...scale },
    { name: 'DFTI_INPUT_DISTANCE', ...distance },
    { name: 'DFTI_OUTPUT_DISTANCE', ...distance },
    { name: 'DFTI_INPUT_STRIDES', ...strides },
    { name: 'DFTI_OUTPUT_STRIDES', ...strides },
    {
      name: 'DFTI_DESCRIPTOR_NAME',
      initial: '',
      demand: `a string of at most ${constants.DFTI_MAX_NAME_LENGTH} characters`,
      accepts: (value) =>
        typeof value === 'string' && value.length <= constants.DFTI_MAX_NAME_LENGTH,
    },
    { name: 'DFTI_VERSION', initial: 'mathkern DFT' },
    ...(
      [
        'DFTI_DIMENSION',
        'DFTI_LENGTHS',
        'DFTI_COMMIT_STATUS',
        'DFTI_FORWARD_ORDERING',
        'DFTI_BACKWARD_ORDERING',
      ] as const
    ).map((name) => ({ name })),
  ];
}

let rules: Map<number, Rule> | undefined;

export function ruleOf(routine: string, setting: number): Rule {
  rules ??= new Map(allRules().map((rule) => [constantNamed(rule.name), rule]));
  return (
    rules.get(setting) ??
    refuse(
      constants.DFTI_INVALID_CONFIGURATION,
      routine,
      'setting',
      `must name a setting, such as DFTI_PLACEMENT, but is ${describe(setting)}`,
    )
  );
}

/** A private copy of a legal value. */
export function checkedValue(
  routine: string,
  setting: number,
  given: unknown,
  rank: number,
): SettingValue {
  const { name, demand, accepts } = ruleOf(routine, setting);
  const isList = Array.isArray(given) || ArrayBuffer.isView(given);
  const value = (isList ? Array.from(given as number[]) : given) as SettingValue;
  if (accepts?.(value, rank)) return value;
  const problem = demand
    ? `must be ${demand}, but is ${isList ? `[${value}]` : describe(value)}`
    : 'cannot be set';
  return refuse(constants.DFTI_INVALID_CONFIGURATION, routine, name, problem);
}

export function numberIn(settings: Settings, setting: number): number {
  return (settings.get(setting) ?? ruleOf('DftiGetValue', setting).initial) as number;
}
