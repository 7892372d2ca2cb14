package ratchet.validation.internal.suite;

import java.util.List;
import ratchet.engine.Model;
import ratchet.validation.internal.experiment.Candidate;
import ratchet.validation.internal.experiment.TwinComparison;

/** The scenarios that {@code ratchet validate} runs when it is given no model. */
public final class StandardSuite {
  private static final int TWIN_GENERATIONS = 6;

  private StandardSuite() {}

  /** Returns the scenarios for a bitset engine. They put the class-count engine on trial too. */
  public static List<Scenario> of(Candidate engine, Effort effort) {
    Roster roster = new Roster(engine, effort);
    ExactScenarios.addTo(roster);
    CoreScenarios.addTo(roster);
    ExtensionScenarios.addTo(roster);
    OutsideScenarios.addTo(roster);
    List<Model> models =
        roster.scenarios().stream()
            .filter(scenario -> scenario.engine().equals("bitset"))
            .map(Scenario::model)
            .distinct()
            .toList();
    roster.add(
        "every model above",
        "its other kernel and threads",
        models.get(0),
        new TwinComparison(engine, models, TWIN_GENERATIONS));
    return roster.scenarios();
  }
}
