import {
  constant,
  input,
  kernel,
  loop,
  loopWhole,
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
    const scan = (from: Value, to: Value): void =>
      loop(from, to, 1, (i) => {
        const size = field.abs1(field.load(x.at(i)));
        when(isNoRecord(size).not(), () =>
          when(record.eq(record), () => {
            record.set(size);
            position.set(i);
          }),
        );
      });
    const done = variable(0);
    if (target.family !== 'plain') {
      const step = BLOCK * field.packSize;
      const scanBlock = (i: Value): void => {
        const areNoRecords = range(BLOCK).map((k) => {
          const sizes = x
            .adjacent(i)
            .at(k * field.lanes)
            .loadVector()
            .abs();
          return isNoRecord(field.isComplex ? sizes.add(field.swapParts(sizes)) : sizes);
        });
        when(
          areNoRecords
            .reduce((all, one) => all.and(one))
            .not()
            .any(),
          () => scan(i, i.add(step)),
        );
      };
      when(x.stride.eq(1), () => done.set(loopWhole(0, x.length, step, scanBlock)));
    }
    scan(done, x.length);
    return position;
  });

/** The first position of NaN, or else of the largest or the least |re| + |im|. */
export const indexOfLargest = searchKernel(true);
export const indexOfLeast = searchKernel(false);
