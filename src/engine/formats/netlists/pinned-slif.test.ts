import { expect, test } from 'vitest';
import { benchFromPinnedSlif } from './pinned-slif';

test('each line becomes one gate, and the clock goes', () => {
  const gates = ['q = @D ( y, CK )', "n = a'", 'p = a b q', "r = ( a n )'", 's = p +r', "y = ( s +q +b )'"];
  const slif = ['.model m', '# 2 inputs', '.inputs a b  CK', '.outputs y ', ...gates, '.endmodel m'].join(
    ' ;\n',
  );
  expect(benchFromPinnedSlif(slif).trim().split('\n')).toEqual([
    ...['INPUT(a)', 'INPUT(b)', 'OUTPUT(y)', 'q = DFF(y)', 'n = NOT(a)', 'p = AND(a, b, q)'],
    ...['r = NAND(a, n)', 's = OR(p, r)', 'y = NOR(s, q, b)'],
  ]);
});
