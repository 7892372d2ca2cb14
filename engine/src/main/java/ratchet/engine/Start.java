package ratchet.engine;

/** The state of generation 0. */
public enum Start {
  /** No locus is mutated. */
  WILD,
  /** Each locus is mutated independently, at its frequency in an infinite population. */
  EQUILIBRIUM
}
