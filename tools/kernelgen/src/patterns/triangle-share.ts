import { constant, roundUp, select, type Value } from '../index.js';

/** Part `part` of `parts` ranges of columns with equal shares of a triangle, cut at multiples of `granule`. */
export function triangleShare(
  cols: Value,
  isUpper: Value,
  part: Value,
  parts: Value,
  granule: number,
): [Value, Value] {
  const edge = (i: Value): Value => {
    const one = constant('f64', 1);
    const area = i.to('f64').div(parts.to('f64'));
    const fraction = select(isUpper, area.sqrt(), one.sub(one.sub(area).sqrt()));
    return roundUp(fraction.mul(cols.to('f64')).to('index'), granule).min(cols);
  };
  return [edge(part), edge(part.add(1))];
}
