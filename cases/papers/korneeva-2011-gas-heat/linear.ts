// Exact linear results: sound in the three stages, and conduction in one pane.
import { fieldMap } from '../../../harness/plane/maps.ts';
import { cartesianMesh } from '../../../harness/plane/mesh.ts';
import { short } from '../../../harness/words.ts';
import { slowestDecay, steadyFlux } from '../../../references/exact/slab.ts';
import { setTemperature } from '../../../src/schemes/large-particles/cells.ts';
import { Pane } from '../../../src/schemes/large-particles/pane.ts';
import { AIR, advance, boxAtRest, fieldsOfBox, GLAZED, VENTED } from '../../models/gas-box/box.ts';
import { compare, compareTheory, withinPercent } from '../compare.ts';
import { type Claim, corrected, criterion, type Evidence, reproduced } from '../paper.ts';
import { history, mean } from './run.ts';

const MESH = cartesianMesh(AIR.domain, [50, 2]);
const K = 2.5 * Math.PI;
const PRESSURE = AIR.density * AIR.gasConstant * AIR.temperature;
const IMPEDANCE = Math.sqrt(AIR.gamma * PRESSURE * AIR.density);

/** Of the standing wave u = 1e-3 sin(Kx), per second. A run must end before faster, shorter waves grow large. */
function growth(set: Partial<typeof AIR>): number {
  const settings = { ...AIR, g: 0, ...set };
  const box = boxAtRest(settings, MESH);
  for (const [n, x] of MESH.x.entries()) {
    box.cells.u[box.place(n)] = 1e-3 * Math.sin(K * x);
    setTemperature(box.cells, box.place(n), box.setup.gas, AIR.temperature);
  }
  advance(box, settings);
  const { velocity_x, pressure } = fieldsOfBox(box);
  const u = mean(velocity_x.map((w, n) => w * Math.sin(K * MESH.x[n])));
  const p = mean(pressure.map((value, n) => (value - PRESSURE) * Math.cos(K * MESH.x[n])));
  return Math.log((2 * Math.hypot(u, p / IMPEDANCE)) / 1e-3) / settings.time;
}

/** From the determinant of a step, linearised about rest. It changes sign at μ = (γ - 1) p Δt cos²(K Δx/2). */
function exactGrowth(mu: number, dt = AIR.dt): number {
  const [wide, compact] = [Math.sin(K * MESH.dx) / MESH.dx, (2 * Math.sin((K * MESH.dx) / 2)) / MESH.dx];
  return (
    Math.log(1 + (dt * ((AIR.gamma - 1) * PRESSURE * dt * wide ** 2 - mu * compact ** 2)) / AIR.density) /
    (2 * dt)
  );
}

const RATE = withinPercent(
  5,
  'The theory is for mirrored walls, and the scheme extrapolates the pressure there.',
);

function viscosityLimit(): Evidence {
  const mus = [0.7, 0.75, 0.83, 0.9];
  const rates = mus.map((viscosity) => growth({ viscosity }));
  const neutral = (low: number, high: number): number => 0.75 + (0.15 * low) / (low - high);
  const limit = (AIR.gamma - 1) * PRESSURE * AIR.dt;
  const [, rung] = history({ ...VENTED, viscosity: 0.5 }, 30, [VENTED.time]);
  return {
    message: `The Courant condition of section 2.5 is not enough: long sound waves grow unless μ ≥ (γ - 1) p Δt, which is ${short(limit)} in the benchmark. That explains the limit of 0.9 found by trial.`,
    comparisons: [
      compareTheory(
        'neutral μ, against the linear theory',
        neutral(exactGrowth(0.75), exactGrowth(0.9)),
        neutral(rates[1], rates[3]),
        withinPercent(1, RATE.reason),
      ),
      compareTheory('growth rate at μ = 0.5', exactGrowth(0.5), growth({ viscosity: 0.5, time: 0.2 }), RATE),
      compareTheory(
        'growth rate at μ = 0.75 and half the step',
        exactGrowth(0.75, AIR.dt / 2),
        growth({ viscosity: 0.75, dt: AIR.dt / 2, time: 0.3 }),
        RATE,
      ),
      compare('limit of section 2.6', 0.9, limit),
      compare('limit of section 3.3', 0.92, limit),
    ],
    criteria: [
      criterion('wave at μ = 0.75', rates[1] > 0, `grows at ${short(rates[1])} a second`),
      criterion('wave at μ = 0.9', rates[3] < 0, `decays at ${short(-rates[3])} a second`),
    ],
    figures: [
      {
        caption: 'The growth of a standing sound wave, N = 50 and τ = 0.008',
        x: { label: 'μ' },
        y: { label: 'growth rate, 1/s' },
        series: [
          { name: 'linear theory', draw: 'line', points: mus.map((mu) => [mu, exactGrowth(mu)]) },
          { name: 'computed', draw: 'dots', points: mus.map((mu, k) => [mu, rates[k]]) },
        ],
      },
    ],
    maps: [
      fieldMap('Figure B.23: u in the benchmark at μ = 0.5, N = 30', rung.mesh, rung.fields.velocity_x, {
        signed: true,
      }),
    ],
  };
}

function viscousPressure(): Evidence {
  const B = 0.1;
  const printed = growth({ viscosity: 0, artificial: -B, time: 0.002 });
  const grown = (artificial: number): number => growth({ viscosity: 0, artificial, time: 0.3 });
  return {
    message:
      'The viscous pressure (2.11) needs a minus sign, and (2.12) a second difference. It then damps as ν = B c ρ Δx.',
    comparisons: [
      compareTheory(
        'growth rate, against the linear theory',
        exactGrowth(B * IMPEDANCE * MESH.dx),
        grown(B),
        RATE,
      ),
    ],
    criteria: [
      criterion(
        'wave with the printed sign',
        printed > exactGrowth(0),
        `grows at ${short(printed)} a second`,
      ),
    ],
  };
}

/** One pane between air at 0 and at 1, from 0. Its flux is steady after twenty decay times. */
function pane(): Evidence {
  const comparisons = [3.4e-7, 3.4e-4].flatMap((conductivity) => {
    const glass = { ...GLAZED, layers: 99, conductivity, transfer: 0.02 };
    const wall = new Pane(new Float64Array(glass.layers + 2), glass, 1);
    const [inside, rate, dt] = [new Float64Array(1), slowestDecay(glass), 0.8 * wall.limit()];
    const steps = Math.round(2 / (rate * dt));
    const fluxes = Array.from({ length: 10 }, () => {
      for (let n = 0; n < steps; n++) wall.step(inside, 1, dt);
      return glass.transfer * wall.s[0];
    });
    const decay = Math.log((fluxes[3] - fluxes[2]) / (fluxes[4] - fluxes[3])) / (steps * dt);
    return [
      compareTheory(
        `steady flux, K₀ = ${short(conductivity)}`,
        steadyFlux(glass, 1),
        fluxes[9],
        withinPercent(1e-4, 'The scheme is exact for a straight profile.'),
      ),
      compareTheory(
        `slowest decay, K₀ = ${short(conductivity)}`,
        rate,
        decay,
        withinPercent(1.2, 'The faces hold no heat, so 100 intervals lack up to 1% of the capacity.'),
      ),
    ];
  });
  return {
    message: 'One pane passes the flux ΔT/(2/h + d/K₀), and settles at the rate of its slowest mode.',
    comparisons,
  };
}

export const LINEAR_CLAIMS: readonly Claim[] = [
  corrected('viscosity-limit', viscosityLimit),
  corrected('equation-2-11', viscousPressure),
  reproduced('main/one-pane', pane),
];
