package org.queuecheck.gpss.internal.study;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.queuecheck.core.Measure;
import org.queuecheck.core.internal.Measures;
import org.queuecheck.gpss.internal.network.Network;
import org.queuecheck.gpss.internal.report.Figures;
import org.queuecheck.gpss.internal.run.ProgramCheck;
import org.queuecheck.gpss.internal.text.Mistake;
import org.queuecheck.gpss.internal.text.Program;
import org.queuecheck.gpss.internal.text.Sna;
import org.queuecheck.gpss.internal.text.Statement;
import org.queuecheck.simulation.Generator;
import org.queuecheck.simulation.internal.LocalThreads;
import org.queuecheck.simulation.internal.Planner;
import org.queuecheck.simulation.internal.Sample;
import org.queuecheck.simulation.internal.Settings;
import org.queuecheck.simulation.internal.Simulated;
import org.queuecheck.simulation.internal.random.Streams;

/**
 * A program as something to simulate: its own run for its figures, and a long run for a model's
 * measures.
 */
public final class Study implements Simulated {
  private static final int TRIAL_RUNS = 64;
  private static final double TRIAL_STEPS = 1e7;

  private final Program program;
  private final Optional<Network> network;
  private final String obstacle;

  /** Refuses a program that cannot end. */
  public Study(Program program) {
    new ProgramCheck(program).requireEnd();
    this.program = program;
    Optional<Network> found = Optional.empty();
    String reason = "";
    try {
      found = Optional.of(Network.of(program));
    } catch (Mistake mistake) {
      reason = String.valueOf(mistake.getMessage());
    }
    network = found;
    obstacle = reason;
  }

  public Optional<Network> network() {
    return network;
  }

  /** Refuses a program that is no plain queueing network, and names the line. */
  public Network requireNetwork() {
    return network.orElseThrow(
        () -> Mistake.of("The solvers take a plain queueing network only. %s", obstacle));
  }

  /** The figures that a few trial runs report. */
  public List<Measure> figures() {
    OwnRuns trial =
        new OwnRuns(program, new Streams(Generator.XOSHIRO, 0), new LocalThreads(1), stage -> {})
            .upTo(1);
    return trial.upTo(Math.min(TRIAL_RUNS, trial.affordable(TRIAL_STEPS))).names().stream()
        .map(Measure::custom)
        .toList();
  }

  /**
   * An SNA may be written in any case, with or without $ before a number, and with a block's label.
   */
  @Override
  public Measure resolve(Measure measure) {
    if (measure.kind() != Measure.Kind.CUSTOM) {
      return Measures.resolve(requireNetwork().model(), measure);
    }
    Matcher parts =
        Pattern.compile("([A-Z]+)(?:\\$(\\w+)|(\\d+))")
            .matcher(measure.toString().toUpperCase(Locale.ROOT));
    Optional<Sna> sna =
        parts.matches() ? Sna.named(parts.group(1)).filter(Sna::namesEntity) : Optional.empty();
    if (sna.isEmpty()) {
      return measure.toString().equalsIgnoreCase("AC1") ? Measure.custom("AC1") : measure;
    }
    String entity = Objects.requireNonNullElse(parts.group(2), parts.group(3));
    int block =
        sna.get() == Sna.N || sna.get() == Sna.W
            ? program.blocks().stream().map(Statement::label).toList().indexOf(entity)
            : -1;
    return Measure.custom(Figures.name(sna.get(), block < 0 ? entity : block + 1));
  }

  @Override
  public Part partFor(Measure measure, List<Measure> announced) {
    return measure.kind() == Measure.Kind.CUSTOM ? Part.IN_TIME : Part.LONG_RUN;
  }

  @Override
  public Part mainPart(List<Measure> announced) {
    return Part.IN_TIME;
  }

  @Override
  public boolean isAboutItsStart() {
    return false;
  }

  @Override
  public Sample run(Part part, Settings settings) {
    return part == Part.IN_TIME
        ? new OwnSample(program, settings)
        : Planner.run(new LongRun(requireNetwork(), settings), settings);
  }
}
