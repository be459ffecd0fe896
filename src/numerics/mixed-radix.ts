export interface ComplexArray {
  readonly re: Float64Array;
  readonly im: Float64Array;
}

/**
 * The transform y_m = Σ_j x_j exp(sign 2πi jm/size), for any size, by Stockham's self-sorting passes.
 * It costs the size times the sum of its prime factors.
 */
export function fourierTransform(size: number): (x: ComplexArray, sign: 1 | -1) => ComplexArray {
  const cos = new Float64Array(size).map((_, j) => Math.cos((2 * Math.PI * j) / size));
  const sin = new Float64Array(size).map((_, j) => Math.sin((2 * Math.PI * j) / size));

  function pass(x: ComplexArray, y: ComplexArray, stride: number, radix: number, sign: number): void {
    const groups = size / (stride * radix);
    y.re.fill(0);
    y.im.fill(0);
    for (let j = 0; j < groups; j++) {
      for (let r = 0; r < radix; r++) {
        const to = stride * (radix * j + r);
        for (let s = 0; s < radix; s++) {
          const from = stride * (j + s * groups);
          const turn = (r * from) % size;
          const c = cos[turn];
          const d = sign * sin[turn];
          for (let q = 0; q < stride; q++) {
            y.re[to + q] += c * x.re[from + q] - d * x.im[from + q];
            y.im[to + q] += c * x.im[from + q] + d * x.re[from + q];
          }
        }
      }
    }
  }

  return ({ re, im }, sign) => {
    let x: ComplexArray = { re: re.slice(), im: im.slice() };
    let y: ComplexArray = { re: new Float64Array(size), im: new Float64Array(size) };
    for (let stride = 1, radix = 2; stride < size; stride *= radix) {
      while ((size / stride) % radix !== 0) radix++;
      pass(x, y, stride, radix, sign);
      [x, y] = [y, x];
    }
    return x;
  };
}
