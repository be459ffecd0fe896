// Section 3.2, on water that is held still: the rule for a shore, and the two special stencils of KKP.
import { uniformMesh } from '../../../harness/mesh.ts';
import type { BedOptions } from '../../../harness/residuals/bed.ts';
import type { TimeLevels } from '../../../harness/residuals/levels.ts';
import { CK, KKP, type Spline, weakResidual } from '../../../harness/residuals/weak.ts';
import { compare, compareTheory, withinPercent } from '../compare.ts';
import { type Claim, corrected, type Evidence, reproduced } from '../paper.ts';
import { AS_PRINTED, ROUND_OFF } from './experiment.ts';

const [gravity, dt] = [9.81, 0.05];
const BY_HAND = withinPercent(1e-9, 'Both values are one formula, up to round-off.');

/** The size of the momentum residual of one stencil. */
function stillResidual(spline: Spline, h: number[], z: number[], options: BedOptions): number {
  const state = { depth: Float64Array.from(h), discharge: new Float64Array(h.length) };
  const levels: TimeLevels = {
    ...{ equation: 'shallow-water', parameters: { gravity }, dt },
    mesh: uniformMesh([0, h.length], h.length),
    states: [state, state, state],
    bed: Float64Array.from(z),
  };
  return Math.abs(weakResidual(spline, levels, options).fields.discharge[0]);
}

function frozenDam(): Evidence {
  const thrust = (dt * gravity * 10 ** 2) / 2;
  return {
    message:
      'The wet/dry rule as printed hides an error: a wall of water that fails to fall onto a dry bed has no residual. Replacing the dry bed z by min(z, w), and not by w, shows it.',
    comparisons: [CK, KKP].flatMap((spline) => {
      const h = spline === CK ? [0, 10] : [0, 10, 10];
      const residual = (options: BedOptions): number => stillResidual(spline, h, [0, 0, 0], options);
      return [
        compare(`${spline.name}_UH as printed`, 0, residual(AS_PRINTED), ROUND_OFF),
        compareTheory(
          `${spline.name}_UH, capped rule, against the unopposed pressure`,
          thrust / (h.length - 1),
          residual({ shore: 'capped' }),
          BY_HAND,
        ),
      ];
    }),
  };
}

function specialStencils(): Evidence {
  const dyke = (east: number, options: BedOptions): number =>
    stillResidual(KKP, [2, 0, east], [0, 5, 1], options);
  const puddle = (options: BedOptions): number => stillResidual(KKP, [0, 1, 0], [3, 0, 5], options);
  const none: BedOptions = { shore: 'none' };
  return {
    message:
      'KKP vanishes on both special stencils. Still water needs the rule only where a dry cell parts two different levels.',
    comparisons: [
      compare('Wet-dry-wet, levels 2 and 4', 0, dyke(3, AS_PRINTED), ROUND_OFF),
      compareTheory('The same with no rule, against Δt g h̄ Δw/2', dt * gravity * 2.5, dyke(3, none), BY_HAND),
      compare('Wet-dry-wet, one level, no rule', 0, dyke(1, none), ROUND_OFF),
      compare('Dry-wet-dry', 0, puddle(AS_PRINTED), ROUND_OFF),
      compare('The same with no rule', 0, puddle(none), ROUND_OFF),
    ],
  };
}

export const SHORE_CLAIMS: readonly Claim[] = [
  corrected('shore/lower-dry-bed', frozenDam, 'quick'),
  reproduced('shore/special-stencils', specialStencils, 'quick'),
];
