package ratchet.engine;

/** A parameter is out of range, conflicts with another, or is beyond the chosen engine. */
public final class ModelException extends IllegalArgumentException {
  private final String parameter;
  private final String problem;

  /**
   * Describes a refusal.
   *
   * @param parameter the key of the parameter at fault, such as {@code forward-rate}
   * @param problem the rest of the sentence, with the value and what is allowed
   */
  public ModelException(String parameter, String problem) {
    super(parameter + " " + problem);
    this.parameter = parameter;
    this.problem = problem;
  }

  /** Returns the key of the parameter at fault, which is also its long option name. */
  public String parameter() {
    return parameter;
  }

  /** Returns the message without the parameter's name. */
  public String problem() {
    return problem;
  }
}
