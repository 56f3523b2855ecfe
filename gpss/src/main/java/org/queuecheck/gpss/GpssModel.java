package org.queuecheck.gpss;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.queuecheck.core.internal.Require;
import org.queuecheck.gpss.internal.Content;
import org.queuecheck.gpss.internal.report.SavedReport;
import org.queuecheck.gpss.internal.report.StandardReport;
import org.queuecheck.gpss.internal.run.Interpreter;
import org.queuecheck.gpss.internal.run.Machine;
import org.queuecheck.gpss.internal.run.ProgramCheck;
import org.queuecheck.gpss.internal.text.GpssFile;
import org.queuecheck.gpss.internal.text.Mistake;
import org.queuecheck.gpss.internal.text.Program;
import org.queuecheck.gpss.internal.text.ProgramParser;
import org.queuecheck.simulation.Generator;
import org.queuecheck.simulation.internal.random.Streams;

/**
 * A model in the language of GPSS World. It is immutable: each setting returns a changed copy.
 *
 * <pre>{@code
 * Case.of("barber", GpssModel.read(Path.of("barber.gps")))
 * }</pre>
 *
 * <p>Its runs agree with those of GPSS World in distribution, and never digit for digit.
 */
public final class GpssModel {
  private static final int LONGEST_OUTPUT = 100_000_000;

  static {
    Content.grant(model -> model.content);
  }

  private final Content content;

  private GpssModel(Content content) {
    this.content = content;
  }

  /**
   * Reads a binary .gps file or plain text. INCLUDE reads only from the file's own folder.
   *
   * @throws IllegalArgumentException with the line, the column and the remedy of a mistake
   * @throws UncheckedIOException if the file cannot be read
   */
  public static GpssModel read(Path file) {
    try {
      GpssFile source = GpssFile.read(Require.present("GpssModel", "file", file));
      Require.that(
          source.kind() != GpssFile.Kind.REPORT,
          "%s is a saved report. Give its model, and the report with --against.",
          file);
      return of(
          String.valueOf(file.getFileName()),
          source.text(),
          Optional.ofNullable(file.toAbsolutePath().getParent()));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** Reads a model from its text, in which there can be no INCLUDE. */
  public static GpssModel parse(String text) {
    return of("model", Require.present("GpssModel", "text", text), Optional.empty());
  }

  private static GpssModel of(String name, String text, Optional<Path> folder) {
    Program program = ProgramParser.parse(name, text, folder);
    new ProgramCheck(program).run();
    return new GpssModel(new Content(program, text, List.of()));
  }

  /** Gives or replaces the count of START. A START that prints no report keeps its own. */
  public GpssModel start(int count) {
    return new GpssModel(
        new Content(
            content.program().withStart(Require.atLeast("GpssModel", "start", count, 1)),
            content.text(),
            content.saved()));
  }

  /**
   * Makes each figure of a saved report, binary or text, a claim that is allowed the spread of one
   * run.
   */
  public GpssModel against(Path report) {
    try {
      return new GpssModel(
          new Content(
              content.program(),
              content.text(),
              SavedReport.read(Require.present("GpssModel", "report", report))));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /**
   * Makes one run, and returns its standard reports.
   *
   * @throws IllegalArgumentException with the line, the clock, the transaction and the block, if
   *     the run stops
   */
  public String report(long seed) {
    new ProgramCheck(content.program()).requireEnd();
    var text = new StringBuilder();
    new Interpreter(content.program(), new Streams(Generator.XOSHIRO, seed))
        .run(
            new Interpreter.Output() {
              private int reports;

              @Override
              public void report(Machine machine) {
                show(
                    StandardReport.of(
                        machine,
                        content.program().file().replaceFirst("\\.[^.]*$", "") + ".1." + ++reports,
                        "Run by QueueCheck with seed " + seed));
              }

              @Override
              public void show(String shown) {
                if (text.append(shown).append('\n').length() > LONGEST_OUTPUT) {
                  throw Mistake.limit(
                      "the reports are longer than 100 MB, which is the limit. Write NP as operand"
                          + " B of START.");
                }
              }
            });
    return text.toString();
  }

  /** The model's text. */
  @Override
  public String toString() {
    return content.text();
  }
}
