/** MT19937 (Matsumoto and Nishimura, 1998). */
import {
  demand,
  holdingConstants,
  inout,
  kernel,
  lanesOf,
  loopWhile,
  output,
  type Pointer,
  strips,
  type Value,
  variable,
  when,
} from '@mathkern/kernelgen';

const [WORDS, MIDDLE] = [624, 397];

function twisted(first: Value, second: Value, middle: Value): Value {
  const joined = first.xor(first.xor(second).and(0x7fffffff));
  return middle.xor(joined.shr(1)).xor(
    second
      .shl(31)
      .sar(31)
      .and(0x9908b0df | 0),
  );
}

function tempered(word: Value): Value {
  const a = word.xor(word.shr(11));
  const b = a.xor(a.shl(7).and(0x9d2c5680 | 0));
  const c = b.xor(b.shl(15).and(0xefc60000 | 0));
  return c.xor(c.shr(18));
}

/** Replaces the words by the next 624. No word depends on the 226 before it, so vectors may be used. */
function renew(x: Pointer): void {
  const stretch = (from: number, to: number, middle: number): void =>
    strips(from, to, lanesOf('i32'), (i, count) => {
      const [first, second, third] = [0, 1, middle].map((ahead) =>
        x.at(i.add(ahead)).loadVector(count),
      );
      x.at(i).store(twisted(first, second, third), count);
    });
  stretch(0, WORDS - MIDDLE, MIDDLE);
  stretch(WORDS - MIDDLE, WORDS - 1, MIDDLE - WORDS);
  x.at(WORDS - 1).store(twisted(x.at(WORDS - 1).load(), x.load(), x.at(MIDDLE - 1).load()));
}

/** The state is the words, then how many of them have been put out. */
export const twisterWords = kernel(
  {
    precisions: 'd',
    plainBelow: WORDS + 48,
    params: { state: inout.vector('integer'), words: output.vector('integer') },
  },
  ({ state, words }) => {
    demand(state.isContiguous(), words.isContiguous(), state.length.eq(WORDS + 1));
    const x = state.at(0);
    const used = variable(x.at(WORDS).load().to('index'));
    demand(used.ge(0), used.le(WORDS));
    const done = variable(0);
    holdingConstants(() =>
      loopWhile(
        () => done.lt(words.length),
        () => {
          when(used.eq(WORDS), () => {
            renew(x);
            used.set(0);
          });
          const length = words.length.sub(done).min(used.neg().add(WORDS));
          const [source, target] = [x.at(used), words.at(done)];
          strips(0, length, lanesOf('i32'), (i, count) =>
            target.at(i).store(tempered(source.at(i).loadVector(count)), count),
          );
          used.set(used.add(length));
          done.set(done.add(length));
        },
      ),
    );
    x.at(WORDS).store(used.to('i32'));
  },
);
