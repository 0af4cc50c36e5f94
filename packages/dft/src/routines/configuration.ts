/** Turns a descriptor's settings into schemes, strides and a transform. */
import { C, type Precision, realOf, Z } from '@mathkern/core/internal';
import { tightStrides } from '../grid.js';
import { Placement } from '../storage/placement.js';
import {
  asItIs,
  packed,
  pairsOfReals,
  realsAsComplex,
  type Scheme,
  splitArrays,
} from '../storage/schemes.js';
import {
  type GridTransform,
  gridTransform,
  halfSpectrumShape,
  type Sign,
} from '../transform/grid-transform.js';
import * as dfti from './constants.js';
import { numberIn, type Settings } from './settings.js';
import { refuse } from './status.js';

/** One side of the transform: the signal or the spectrum. */
interface Side {
  scheme: Scheme;
  precision: Precision;
  shape: number[];
  /** The offset and strides if none are set. */
  strides: number[];
}

/** A computation in one direction. */
export interface Direction {
  input: Placement;
  output: Placement;
  /** The offset and strides in force, of the input and of the output. */
  strides: [number[], number[]];
  method: keyof GridTransform;
  sign: Sign;
  scale: number;
  /** The setting that makes this direction impossible, and how. */
  fault?: [setting: string, problem: string];
}

export interface Configuration {
  precision: Precision;
  isInPlace: boolean;
  transform: GridTransform;
  forward: Direction;
  backward: Direction;
}

const ROUTINE = 'DftiCommitDescriptor';

function spectrumScheme(settings: Settings, lengths: number[]): Scheme {
  const half = halfSpectrumShape(lengths, lengths.length - 1);
  const [storage, format] = [dfti.DFTI_CONJUGATE_EVEN_STORAGE, dfti.DFTI_PACKED_FORMAT].map(
    (setting) => numberIn(settings, setting),
  );
  if (storage !== dfti.DFTI_COMPLEX_REAL && format !== dfti.DFTI_CCS_FORMAT) {
    refuse(
      dfti.DFTI_INCONSISTENT_CONFIGURATION,
      ROUTINE,
      'DFTI_PACKED_FORMAT',
      'applies only if DFTI_CONJUGATE_EVEN_STORAGE is DFTI_COMPLEX_REAL',
    );
  }
  if (storage === dfti.DFTI_COMPLEX_COMPLEX) return asItIs(half, true);
  if (storage === dfti.DFTI_REAL_REAL) {
    if (lengths.length === 1) return packed('mirrored', lengths);
    refuse(
      dfti.DFTI_INCONSISTENT_CONFIGURATION,
      ROUTINE,
      'DFTI_CONJUGATE_EVEN_STORAGE',
      'can be DFTI_REAL_REAL in one dimension only',
    );
  }
  if (format === dfti.DFTI_CCS_FORMAT)
    return lengths.length === 2 ? packed('ccs', lengths) : pairsOfReals(half);
  if (lengths.length > 2)
    refuse(
      dfti.DFTI_UNIMPLEMENTED,
      ROUTINE,
      'DFTI_PACKED_FORMAT',
      'must be DFTI_CCS_FORMAT in three or more dimensions',
    );
  return packed(format === dfti.DFTI_PACK_FORMAT ? 'pack' : 'perm', lengths);
}

const sideOf = (scheme: Scheme, precision: Precision, shape: number[], box = scheme.box): Side => ({
  scheme,
  precision,
  shape,
  strides: [0, ...tightStrides(box)],
});

function sidesOf(
  settings: Settings,
  lengths: number[],
  precision: Precision,
  isInPlace: boolean,
): [signal: Side, spectrum: Side] {
  if (numberIn(settings, dfti.DFTI_FORWARD_DOMAIN) === dfti.DFTI_COMPLEX) {
    const storage = numberIn(settings, dfti.DFTI_COMPLEX_STORAGE);
    const scheme =
      storage === dfti.DFTI_COMPLEX_COMPLEX
        ? asItIs(lengths, true)
        : storage === dfti.DFTI_COMPLEX_REAL
          ? pairsOfReals(lengths)
          : splitArrays(lengths);
    const side = sideOf(scheme, precision, lengths);
    return [side, side];
  }
  const spectrum = sideOf(
    spectrumScheme(settings, lengths),
    precision,
    halfSpectrumShape(lengths, lengths.length - 1),
  );
  if (numberIn(settings, dfti.DFTI_REAL_STORAGE) === dfti.DFTI_REAL_COMPLEX) {
    return [sideOf(realsAsComplex(lengths), realOf(precision), lengths), spectrum];
  }
  // In place, the rows of the signal are as far apart as those of its spectrum.
  const { box, holdsComplex } = spectrum.scheme;
  const padded = lengths.with(-1, box[box.length - 1] * (holdsComplex ? 2 : 1));
  return [
    sideOf(asItIs(lengths, false), realOf(precision), lengths, isInPlace ? padded : lengths),
    spectrum,
  ];
}

function faultOf(
  placement: Placement,
  role: string,
  count: number,
  distance: number,
): Direction['fault'] {
  if (count > 1 && distance === 0)
    return [`DFTI_${role}_DISTANCE`, `must be set, since DFTI_NUMBER_OF_TRANSFORMS is ${count}`];
  const strides = `DFTI_${role}_STRIDES`;
  const [least, greatest] = placement.extent;
  if (least < 0) return [strides, 'reach before the start of the array'];
  if (greatest >= 2 ** 31) return [strides, 'reach past 2^31 entries'];
  if (role === 'INPUT' || !placement.overlapsItself()) return undefined;
  return [
    strides,
    `${count > 1 ? 'and DFTI_OUTPUT_DISTANCE ' : ''}put two results in the same place`,
  ];
}

function directionOf(
  settings: Settings,
  from: Side,
  to: Side,
  isInPlace: boolean,
): Omit<Direction, 'method' | 'sign' | 'scale'> {
  const count = numberIn(settings, dfti.DFTI_NUMBER_OF_TRANSFORMS);
  // In place, what is set for the input also serves the output, if both count the same unit.
  const inherits = isInPlace && from.scheme.holdsComplex === to.scheme.holdsComplex;
  const given = settings.get(dfti.DFTI_INPUT_STRIDES) as number[] | undefined;
  const strides: Direction['strides'] = [
    given ?? from.strides,
    (settings.get(dfti.DFTI_OUTPUT_STRIDES) as number[] | undefined) ??
      ((inherits && given) || to.strides),
  ];
  const inputDistance = numberIn(settings, dfti.DFTI_INPUT_DISTANCE);
  const distances = [
    inputDistance,
    numberIn(settings, dfti.DFTI_OUTPUT_DISTANCE) || (inherits ? inputDistance : 0),
  ];
  const [input, output] = [from, to].map(
    ({ scheme, precision, shape }, i) =>
      new Placement(
        scheme,
        precision,
        [count, ...shape],
        strides[i][0],
        strides[i].with(0, distances[i]),
      ),
  );
  return {
    input,
    output,
    strides,
    fault:
      faultOf(input, 'INPUT', count, distances[0]) ??
      faultOf(output, 'OUTPUT', count, distances[1]),
  };
}

/** Both directions. "Input" and "output" are those of the call, so a real transform may suit only one. */
export function directionsOf(
  settings: Settings,
  lengths: number[],
): Omit<Configuration, 'transform'> {
  const precision = numberIn(settings, dfti.DFTI_PRECISION) === dfti.DFTI_SINGLE ? C : Z;
  const isInPlace = numberIn(settings, dfti.DFTI_PLACEMENT) === dfti.DFTI_INPLACE;
  const [signal, spectrum] = sidesOf(settings, lengths, precision, isInPlace);
  const analysis = {
    ...directionOf(settings, signal, spectrum, isInPlace),
    method: 'analyze' as const,
  };
  const synthesis = {
    ...directionOf(settings, spectrum, signal, isInPlace),
    method: 'synthesize' as const,
  };
  const [forward, backward] =
    numberIn(settings, dfti.DFTI_FORWARD_DOMAIN) === dfti.DFTI_CONJUGATE_EVEN
      ? [synthesis, analysis]
      : [analysis, synthesis];
  const sign = numberIn(settings, dfti.DFTI_FORWARD_SIGN) === dfti.DFTI_NEGATIVE ? -1 : 1;
  return {
    precision,
    isInPlace,
    forward: { ...forward, sign, scale: numberIn(settings, dfti.DFTI_FORWARD_SCALE) },
    backward: {
      ...backward,
      sign: -sign as Sign,
      scale: numberIn(settings, dfti.DFTI_BACKWARD_SCALE),
    },
  };
}

export function configure(settings: Settings, lengths: number[]): Configuration {
  const directions = directionsOf(settings, lengths);
  const { forward, backward, precision } = directions;
  if (forward.fault && backward.fault)
    refuse(dfti.DFTI_INCONSISTENT_CONFIGURATION, ROUTINE, ...forward.fault);
  const isReal = numberIn(settings, dfti.DFTI_FORWARD_DOMAIN) !== dfti.DFTI_COMPLEX;
  return {
    ...directions,
    transform: gridTransform(
      isReal,
      precision,
      [1, ...lengths],
      lengths.map((_, axis) => axis + 1),
    ),
  };
}
