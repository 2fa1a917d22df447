export interface PenaltySettings {
  readonly max_outer_iters: number;
  readonly lag_mult_init: number;
  readonly lag_mult_max: number;
  readonly penalty_init: number;
  readonly penalty_scale: number;
  readonly penalty_max: number;
  readonly constraint_tol: number;
  readonly total_cost_tol: number;
}

export interface RegularisationSettings {
  readonly reg_init: number;
  readonly reg_min: number;
  readonly reg_max: number;
  readonly reg_scale: number;
  readonly reg_bump: number;
  readonly reg_min_cond: 0 | 1 | 2;
  readonly rand_add_ratio: number;
}

/** What steers a descent. The names are those of the ALTRO family of solvers. */
export interface SolverSettings {
  readonly auglag: PenaltySettings;
  readonly ilqr: {
    readonly max_iters: number;
    readonly grad_tol: number;
    readonly cost_tol: number;
    readonly z_count_lim: number;
    readonly max_cost: number;
  };
  readonly reg: RegularisationSettings;
  readonly linesearch: { readonly max_iters: number; readonly beta1: number; readonly beta2: number };
}

/** Why a descent has ended. */
export type SolverStop =
  'converged' | 'stalled' | 'iteration_limit' | 'penalty_limit' | 'regularisation_limit' | 'cost_limit';
