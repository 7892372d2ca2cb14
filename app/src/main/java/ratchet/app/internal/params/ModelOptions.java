package ratchet.app.internal.params;

/** The options that describe a model, as a picocli mixin. */
public final class ModelOptions extends KeyOptions {
  /** Called by picocli. */
  public ModelOptions() {
    super(Key.in(Key.Group.MODEL));
  }
}
