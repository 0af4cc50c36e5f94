import {
  constant,
  input,
  kernel,
  loop,
  loopWhole,
  type Pointer,
  range,
  type Value,
  variable,
  when,
} from '@mathkern/kernelgen';

/** Packs that are tested together. */
const BLOCK = 4;

/** One pass, which looks at single elements only in blocks that hold a new record. */
const searchKernel = (isMax: boolean) =>
  kernel({ params: { x: input.vector() }, returns: 'number' }, ({ x }, { field, target }) => {
    const record = variable(constant(field.real, isMax ? 0 : Infinity));
    const position = variable(0);
    const isNoRecord = (size: Value): Value => (isMax ? size.le(record) : size.ge(record));
    const visit = (place: Pointer, i: () => Value): void => {
      const size = field.abs1(field.load(place));
      when(isNoRecord(size).not(), () =>
        when(record.eq(record), () => {
          record.set(size);
          position.set(i());
        }),
      );
    };
    const scan = (from: Value, to: Value): void =>
      loop(from, to, 1, (i) => visit(x.at(i), () => i));
    const step = BLOCK * field.packSize;
    const scanBlock = (i: Value): void => {
      const start = x.adjacent(i);
      if (target.family === 'plain') {
        for (const k of range(step)) visit(start.at(k * field.parts), () => i.add(k));
        return;
      }
      const areNoRecords = range(BLOCK).map((k) => {
        const sizes = start
          .at(k * field.lanes)
          .loadVector()
          .abs();
        return isNoRecord(field.isComplex ? sizes.add(field.swapParts(sizes)) : sizes);
      });
      const hasNone = areNoRecords.reduce((all, one) => all.and(one));
      when(hasNone.not().any(), () => scan(i, i.add(step)));
    };
    const done = variable(0);
    when(x.stride.eq(1), () => done.set(loopWhole(0, x.length, step, scanBlock)));
    scan(done, x.length);
    return position;
  });

/** The first position of NaN, or else of the largest or the least |re| + |im|. */
export const indexOfLargest = searchKernel(true);
export const indexOfLeast = searchKernel(false);
