// The field `tableau` of a result. docs/tableau.md defines each entry.

export interface PartFacts {
  readonly stages: number;
  readonly order: number;
  readonly stageOrder: number;
  readonly sspCoefficient: number | 'unbounded';
  readonly realInterval: number | 'unbounded';
  readonly imaginaryInterval: number | 'unbounded';
  readonly atInfinity: number | 'unbounded';
  readonly aStable: boolean;
  readonly lStable: boolean;
  readonly stifflyAccurate: boolean;
}

export interface PairFacts {
  readonly type: 'A' | 'CK' | 'ARS' | 'none';
  readonly isa: boolean;
  readonly gsa: boolean;
  readonly huShu: Readonly<Record<string, boolean>>;
}

export interface TableauFacts {
  readonly explicit?: PartFacts;
  readonly implicit?: PartFacts;
  readonly pair?: PairFacts;
  /** Of the worst error over epsilon; absent if a run was unstable, or all were at round-off. */
  readonly envelopeOrder?: number;
}
