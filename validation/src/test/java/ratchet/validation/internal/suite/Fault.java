package ratchet.validation.internal.suite;

/** Mistakes that a fast Wright-Fisher simulator could make without looking wrong. */
enum Fault {
  NONE,
  SELECTION_OFF_BY_2_PERCENT,
  MUTATION_OFF_BY_1_PERCENT,
  SYSTEMATIC_RESAMPLING,
  /** Each block has its fair share of the offspring, rounded, so only the drift is wrong. */
  FIXED_QUOTAS_PER_BLOCK,
  STATISTICS_BEFORE_MUTATION,
  LAST_WORD_NEVER_MUTATES,
  TWO_BLOCKS_SELECT_ON_ONE_STREAM,
  TWO_BLOCKS_MUTATE_ON_ONE_STREAM
}
