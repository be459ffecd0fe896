export interface ComplexArray {
  readonly re: Float64Array;
  readonly im: Float64Array;
}

/**
 * The transform y_m = Σ_j x_j exp(sign 2πi jm/size), for any size, by Stockham's self-sorting passes.
 * It costs the size times the sum of its prime factors.
 */
export function fourierTransform(size: number): (x: ComplexArray, sign: 1 | -1) => ComplexArray {
  const transform = fourierPasses(size, 1);
  return ({ re, im }, sign) => transform({ re: re.slice(), im: im.slice() }, complexArray(size), sign);
}

export function complexArray(length: number): ComplexArray {
  return { re: new Float64Array(length), im: new Float64Array(length) };
}

/**
 * The same for each column of a row-major matrix with `size` rows, without allocating. It overwrites both the matrix
 * and `spare`, and returns the one that holds the result.
 */
export function fourierPasses(
  size: number,
  columns: number,
): (matrix: ComplexArray, spare: ComplexArray, sign: 1 | -1) => ComplexArray {
  const cos = new Float64Array(size).map((_, j) => Math.cos((2 * Math.PI * j) / size));
  const sin = new Float64Array(size).map((_, j) => Math.sin((2 * Math.PI * j) / size));

  function pass(x: ComplexArray, y: ComplexArray, stride: number, radix: number, sign: number): void {
    const groups = size / (stride * radix);
    const run = stride * columns;
    const { re: xRe, im: xIm } = x;
    const { re: yRe, im: yIm } = y;
    yRe.fill(0);
    yIm.fill(0);
    for (let j = 0; j < groups; j++) {
      for (let r = 0; r < radix; r++) {
        const to = run * (radix * j + r);
        for (let s = 0; s < radix; s++) {
          const from = run * (j + s * groups);
          const turn = (r * stride * (j + s * groups)) % size;
          const c = cos[turn];
          const d = sign * sin[turn];
          for (let q = 0; q < run; q++) {
            const re = xRe[from + q];
            const im = xIm[from + q];
            yRe[to + q] += c * re - d * im;
            yIm[to + q] += c * im + d * re;
          }
        }
      }
    }
  }

  return (matrix, spare, sign) => {
    let x = matrix;
    for (let stride = 1, radix = 2; stride < size; stride *= radix) {
      while ((size / stride) % radix !== 0) radix++;
      const y = x === matrix ? spare : matrix;
      pass(x, y, stride, radix, sign);
      x = y;
    }
    return x;
  };
}
