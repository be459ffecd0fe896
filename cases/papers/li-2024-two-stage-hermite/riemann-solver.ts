// Section 3.1: the generalised Riemann solver, corrected and as printed, against simulations of the same problems.
import type { Comparison } from '../../../harness/result.ts';
import { simulate } from '../../../harness/simulate.ts';
import { LAWS, type State } from '../../../references/laws.ts';
import { profileOf } from '../../../references/profile.ts';
import type { FaceSide } from '../../../src/fluxes/generalised/face-law.ts';
import { gasFaces } from '../../../src/fluxes/generalised/gas.ts';
import { GasWave } from '../../../src/fluxes/generalised/gas-wave.ts';
import { solveStarState } from '../../../src/fluxes/generalised/star-state.ts';
import { type Line, newLine } from '../../../src/grids/line.ts';
import { solverNamed } from '../../solvers/catalogue.ts';
import { compare, not, withinDistance } from '../compare.ts';
import { type Claim, corrected, type Evidence, reproduced } from '../paper.ts';

const gamma = 1.4;
const RATES = ['ρ_t', 'u_t', 'p_t'];

/** Of ρ, u and p, on the left and on the right. */
const SLOPES = [
  [0.5, 0.3, -0.4],
  [-0.1, 0.4, 0.15],
];

interface Vector {
  readonly waves: string;
  readonly states: readonly State[];
  /** Where the face lies. */
  readonly place: 'fan' | 'shock' | 'sonic';
  /** The thesis has no worked example. These come from a separate implementation, with the corrections and without. */
  readonly rates: State;
  readonly asPrinted: State;
}

// biome-ignore format: a table
const VECTORS: readonly Vector[] = [
  { waves: 'fan and shock', states: [[1, 0, 1], [0.125, 0, 0.1]], place: 'fan',
    rates: [-0.074376, 0.112834, 0.057802], asPrinted: [-0.050022] },
  { waves: 'shock and fan', states: [[0.125, 0, 0.1], [1, 0, 1]], place: 'fan',
    rates: [-0.08419, 0.206861, -0.049049], asPrinted: [-0.079319] },
  { waves: 'two shocks', states: [[1, 1, 1], [1, -0.3, 1.5]], place: 'shock',
    rates: [-1.007207, 0.076235, -0.889116], asPrinted: [-0.991172] },
  { waves: 'two fans', states: [[1, -0.3, 1], [0.8, 0.7, 0.9]], place: 'fan',
    rates: [-0.080009, 0.156071, -0.011367], asPrinted: [-0.072397] },
  { waves: 'sonic fan', states: [[1, 0.75, 1], [0.125, 0, 0.1]], place: 'sonic',
    rates: [-0.473821, 0.214578, -0.010778], asPrinted: [-0.398968, 0.100644, 0.081617] },
];

const SIX_PLACES = withinDistance(5e-7, 'The reference has six decimal places.');
const SIMULATED = withinDistance(
  0.003,
  'The simulation, on 1200 cells, converges at first order behind the jump.',
);

function sidesOf({ states }: Vector): FaceSide[] {
  const line = (values: State): Line => values.map((value) => Float64Array.of(value));
  return states.map(([rho, u, p], side) => {
    const [rhoX, uX, pX] = SLOPES[side];
    return {
      q: line(LAWS.euler.toConserved([rho, u, p], { gamma })),
      qx: line([rhoX, rhoX * u + rho * uX, pX / (gamma - 1) + 0.5 * rhoX * u * u + rho * u * uX]),
    };
  });
}

function solverRates(vector: Vector): State {
  const [left, right] = sidesOf(vector);
  const [q, qt] = [newLine(3, 1), newLine(3, 1)];
  gasFaces(gamma).solve(left, right, q, qt, 0, 1);
  const [[rho], [m]] = q;
  const [[rhoT], [mT], [ET]] = qt;
  const u = m / rho;
  return [rhoT, (mT - u * rhoT) / rho, (gamma - 1) * (ET - u * mT + 0.5 * u * u * rhoT)];
}

/**
 * By (3-14), (3-15) or (3-22) as it stands, with the left side of (3-14) read as ρ_t. (3-23) repeats the slip of
 * (3-14); that is mended here, to show the effect of (3-22) alone.
 */
function printedRates(vector: Vector): State {
  const [left, right] = sidesOf(vector).map((side, k) => {
    const wave = new GasWave(gamma, 2 * k - 1);
    wave.load(side, 0);
    return wave;
  });
  solveStarState(left, right);
  const wave = left.uStar >= 0 ? left : right;
  let [, uT, pT] = solverRates(vector);
  if (vector.place === 'sonic') {
    wave.cutAtSonicPoint();
    wave.relate();
    [uT, pT] = [wave.d, wave.rhoStar * wave.cStar * wave.d];
  }
  const { mu2, rho, u, p, c, rhoX, uX, pX, rhoStar, uStar, pStar, cStar, head: sigma } = wave;
  const sound = vector.place === 'sonic' ? c : cStar;
  if (vector.place !== 'shock')
    return [(pT + (rhoStar * uStar * (pStar / p) * (pX - sound ** 2 * rhoX)) / rho) / cStar ** 2, uT, pT];
  const J1 = (rho * p * (1 - mu2 ** 2)) / (p + mu2 * pStar) ** 2;
  const [J2, J3] = [(-J1 * pStar) / p, rhoStar / rho];
  const h = (sigma - u) * (J2 * pX + J3 * rhoX) - rho * (J2 * c * c + J3) * uX;
  const [gP, gU] = [sigma / cStar ** 2 - uStar * J1, uStar * rhoStar * (sigma - uStar) * J1];
  return [(uStar * h - gP * pT - gU * uT) / (uStar - sigma), uT, pT];
}

const CELLS = 1200;
const TIME = 0.4;
/** The slopes are scaled by ± this. The difference of the two runs is free of the error that the jump itself leaves. */
const TILT = 0.1;

/**
 * By a scheme that knows no generalised Riemann problem. Scaling the slopes is the same as scaling the time. Rusanov's
 * flux is smooth at a sonic point, where an upwind one leaves a kink that the tilt would move; minmod leaves no ripples.
 */
async function simulatedRates({ states }: Vector): Promise<State> {
  const { conserved, toConserved, toPrimitive } = LAWS.euler;
  const parameters = { gamma };
  const onFace = async (tilt: number): Promise<State> => {
    const data = (x: number, side = x < 0 ? 0 : 1): State =>
      states[side].map((value, k) => value + tilt * SLOPES[side][k] * x);
    const initial = profileOf((x) => toConserved(data(x), parameters), [0]);
    const { fields } = await simulate(
      solverNamed('minmod+rusanov+ssprk2'),
      {
        id: 'sloping-jump',
        equation: 'euler',
        parameters,
        domain: [-1, 1],
        time: TIME,
        boundary: 'outflow',
        initial,
      },
      { cells: CELLS, steps: CELLS },
    );
    const mean = conserved.map((name) => (fields[name][CELLS / 2 - 1] + fields[name][CELLS / 2]) / 2);
    return toPrimitive(mean, parameters);
  };
  const [up, down] = [await onFace(TILT), await onFace(-TILT)];
  return up.map((value, k) => (value - down[k]) / (2 * TILT * TIME));
}

function erratum(path: string, place: Vector['place'], message: string): Claim {
  return corrected(`riemann-solver/${path}`, async (): Promise<Evidence> => {
    const comparisons: Comparison[] = [];
    for (const vector of VECTORS.filter((candidate) => candidate.place === place)) {
      const [simulated, printed, mended] = [
        await simulatedRates(vector),
        printedRates(vector),
        solverRates(vector),
      ];
      const label = (k: number, what: string): string => `${vector.waves}, ${RATES[k]}: ${what}`;
      comparisons.push(
        ...vector.asPrinted.flatMap((value, k) => [
          compare(label(k, 'the printed formula'), value, printed[k], SIX_PLACES),
          compare(label(k, 'the printed formula and a simulation'), printed[k], simulated[k], not(SIMULATED)),
        ]),
        ...mended.map((value, k) =>
          compare(label(k, 'the corrected formula and a simulation'), value, simulated[k], SIMULATED),
        ),
      );
    }
    return { message, comparisons };
  });
}

export const RIEMANN_SOLVER: readonly Claim[] = [
  reproduced(
    'riemann-solver/test-vectors',
    () => ({
      message:
        'The corrected generalised Riemann solver gives the reference rates for five patterns of waves.',
      notes: ['The thesis prints no worked example: the references come from a separate implementation.'],
      comparisons: VECTORS.flatMap((vector) =>
        solverRates(vector).map((rate, k) =>
          compare(`${vector.waves}, ${RATES[k]}`, vector.rates[k], rate, SIX_PLACES),
        ),
      ),
    }),
    'quick',
  ),
  erratum(
    'behind-a-fan',
    'fan',
    'Equation (3-14) gives the rate of density, not of pressure, and needs the sound speed ahead of the fan beside the slope of density, as does (3-23): as printed it is a third off on Sod’s states.',
  ),
  erratum(
    'behind-a-shock',
    'shock',
    'Equation (3-15) holds for the material derivatives of pressure and velocity, not for the partial ones that it prints.',
  ),
  erratum(
    'sonic-point',
    'sonic',
    'Equation (3-22) neglects the bending of the sonic characteristic: in a sonic fan it halves the rate of velocity and gives that of pressure the wrong sign.',
  ),
];
