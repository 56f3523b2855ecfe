package org.queuecheck.gpss.internal.text;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A model's blocks, its commands and its procedures. */
public record Program(
    String file,
    List<Statement> blocks,
    List<Statement> commands,
    Map<String, Plus.Procedure> procedures)
    implements Serializable {
  public boolean hasStart() {
    return commands.stream().anyMatch(command -> command.verb() == Verb.START);
  }

  /** Sets the count of each START that reports, or else of the last, or adds a START. */
  public Program withStart(long count) {
    var changed = new ArrayList<>(commands);
    Place end = blocks.get(blocks.size() - 1).place();
    if (!hasStart()) {
      changed.add(new Statement(end, "", Verb.START, "", List.of(), List.of()));
    }
    List<Statement> starts =
        changed.stream().filter(command -> command.verb() == Verb.START).toList();
    boolean allSilent = starts.stream().allMatch(start -> start.has('B'));
    changed.replaceAll(
        command ->
            command.verb() == Verb.START
                    && (allSilent
                        ? command.equals(starts.get(starts.size() - 1))
                        : !command.has('B'))
                ? new Statement(
                    command.place(),
                    "",
                    Verb.START,
                    "",
                    List.of(new Expr.Numeral(command.place(), (double) count, false)),
                    List.of())
                : command);
    return new Program(file, blocks, List.copyOf(changed), procedures);
  }
}
