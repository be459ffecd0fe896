// What the slides leave open, or call indifferent.
import { type Claim, corrected, type Evidence, reproduced } from '../paper.ts';
import { between, type Changes, errorMap, run, section, tableOf } from './measure.ts';

const SLOW = { epsilon: 1e-3, time: 100 };

function laplacian(): Evidence {
  const forced = { epsilon: 1e-3, time: 1, dt: 1 / 160 };
  const runs = [SLOW, forced].flatMap((changes) => [
    run('ap-ars222', 80, changes),
    run('ap-ars222-compact', 80, changes),
  ]);
  return {
    message:
      'Geostrophic balance is kept only if the Laplacian is the square of the centred differences. The compact one erodes the vortex at every step.',
    criteria: runs.map(({ scheme, depth, steps }) => {
      const name = `depth after ${steps} steps of ${scheme}`;
      return scheme === 'ap-ars222' ? between(name, depth, 0.99, 1.01) : between(name, depth, 0, 0.7);
    }),
    tables: [tableOf('At t = 100, then at t = 1 in steps that are forced to be short.', runs)],
    figures: [section('The two Laplacians at t = 100', runs.slice(0, 2))],
    maps: runs.slice(0, 2).map(errorMap),
  };
}

function alpha(): Evidence {
  const runs = [{ epsilon: 0.01 }, SLOW].flatMap((changes) =>
    [2, 1].map((power) => run('ap-ars222', 80, { ...changes, power })),
  );
  const labels = ['α = ε²', 'α = ε'];
  return {
    message:
      'α = ε and α = ε² are almost identical over short times only. By t = 0.1/ε at ε = 0.001, α = ε has over ten times the error, in over five times the steps.',
    criteria: [
      between('early ratio of the errors', runs[1].error / runs[0].error, 0.9, 1.1),
      between('late ratio of the errors', runs[3].error / runs[2].error, 10, Infinity),
      between('late ratio of the steps', runs[3].steps / runs[2].steps, 5, Infinity),
    ],
    tables: [tableOf('At t = 1, then at t = 100.', runs, [...labels, ...labels])],
    figures: [section('The two choices of α at t = 100', runs.slice(2), labels)],
    maps: [errorMap(runs[3])],
  };
}

const VARIANTS: Readonly<Record<string, Changes>> = {
  'θ = 1': { theta: 1 },
  'θ = 1.5': { theta: 1.5 },
  'ν = 0.1': { courant: 0.1 },
  'ν = 0.5': { courant: 0.5 },
};

function limiterAndStep(): Evidence {
  const labels = Object.keys(VARIANTS);
  const runs = labels.map((label) => run('ap-ars222', 80, { ...SLOW, ...VARIANTS[label] }));
  return {
    message: 'The vortex is kept whatever the limiter and the Courant number, which the slides do not state.',
    criteria: runs.map(({ error }, j) => between(`error with ${labels[j]}`, error, 0, 1e-2)),
    tables: [tableOf('At t = 100.', runs, labels)],
  };
}

export const CHOICE_CLAIMS: readonly Claim[] = [
  corrected('laplacian', laplacian),
  corrected('alpha', alpha),
  reproduced('limiter-and-step', limiterAndStep),
];
