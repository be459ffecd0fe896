// The five equations in the form that `derive` takes, in each number of dimensions that they have.
import { InputError } from '../input-error.ts';
import { type BasicEquation, LAWS } from '../laws.ts';
import { BALANCE_LAWS } from './balance-laws.ts';
import type { Balance, System, Texts } from './system.ts';

const MOST_DIMENSIONS: Partial<Record<BasicEquation, number>> = { relaxation: 1, 'shallow-water': 2 };

/** With `line` as the fields in one dimension. */
export function builtInSystem(equation: BasicEquation, axes: readonly string[], line: Texts): System {
  const most = MOST_DIMENSIONS[equation] ?? 3;
  if (axes.length > most)
    throw new InputError(`${equation} has at most ${most} dimension(s). For more, state a law of your own.`);
  const law = LAWS[equation];
  const common = { title: equation, axes, definitions: {}, parameters: law.defaults, positive: law.positive };
  if (axes.length > 1) return { ...common, ...inSpace(equation, axes) };
  const { conserved, flux, source } = BALANCE_LAWS[equation];
  const balances = law.conserved.map((name, k) => balance(name, conserved[k], [flux[k]], source?.[k]));
  return { ...common, balances, fields: line };
}

function balance(name: string, conserved: string, flux: readonly string[], source?: string): Balance {
  return { name, conserved, flux, diffusion: [], source: source === '0' ? undefined : source };
}

function inSpace(
  equation: BasicEquation,
  axes: readonly string[],
): Pick<System, 'balances' | 'fields'> & Partial<System> {
  // Of period 1 along each axis. Each k has a phase and a speed of its own, so that no term cancels another.
  const wave = (mean: number, k: number): string => {
    const across = axes.slice(1).map((axis, j) => `*cos(2*pi*${axis} + ${k + j + 1}*t)`);
    return `${mean} + 0.2*sin(2*pi*x + ${k} - ${2 * k + 1}*t)${across.join('')}`;
  };
  const u = axes.map((axis) => `velocity_${axis}`);
  const velocities = Object.fromEntries(u.map((name, j) => [name, wave([0.5, -0.4, 0.3][j], j + 2)]));
  const mass = (m: string): Balance =>
    balance(
      m,
      m,
      u.map((uj) => `${m}*${uj}`),
    );
  const momenta = (name: string, m: string, pressure: string, force?: string): Balance[] =>
    axes.map((axis, i) => {
      const flux = u.map((uj, j) => (i === j ? `${m}*${uj}^2 + ${pressure}` : `${m}*${u[i]}*${uj}`));
      return balance(`${name}_${axis}`, `${m}*${u[i]}`, flux, force && `${force}_${axis}`);
    });

  if (equation === 'euler') {
    const work = u.map((uj) => `${uj}*(energy + pressure)`);
    return {
      balances: [
        mass('density'),
        ...momenta('momentum', 'density', 'pressure'),
        balance('energy', 'energy', work),
      ],
      definitions: { energy: `pressure/(gamma - 1) + density*(${u.map((uj) => `${uj}^2`).join(' + ')})/2` },
      fields: { density: wave(1, 1), ...velocities, pressure: wave(1, 5) },
    };
  }
  if (equation === 'shallow-water') {
    return {
      balances: [mass('depth'), ...momenta('discharge', 'depth', 'gravity*depth^2/2', '-gravity*depth*bed')],
      fields: { depth: wave(1, 1), ...velocities, bed: '0.1*sin(2*pi*x + 1)*cos(2*pi*y + 2)' },
    };
  }
  const flux = axes.map((axis) => (equation === 'burgers' ? 'u^2/2' : `speed_${axis}*u`));
  const speeds = equation === 'burgers' ? [] : axes.map((axis, j) => [`speed_${axis}`, [1, 0.7, -0.4][j]]);
  return {
    balances: [balance('u', 'u', flux)],
    fields: { u: wave(1, 1) },
    parameters: Object.fromEntries(speeds),
  };
}
