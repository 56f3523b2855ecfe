package org.queuecheck.gpss.internal.text;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads a model's statements, one to a line, with those of the files that it includes. */
public final class ProgramParser {
  private static final int DEEPEST_INCLUDE = 5;
  private static final int MOST_INCLUDES = 200;
  private static final int MOST_STATEMENTS = 200_000;

  private final Optional<Path> folder;
  private final List<Statement> blocks = new ArrayList<>();
  private final List<Statement> commands = new ArrayList<>();
  private final Map<String, Plus.Procedure> procedures = new LinkedHashMap<>();
  private int includes;

  private ProgramParser(Optional<Path> folder) {
    this.folder = folder;
  }

  /** Without a folder, the model can include no file. */
  public static Program parse(String file, String text, Optional<Path> folder) {
    var parser = new ProgramParser(folder);
    parser.read(new Cursor(file, text), 0);
    if (parser.blocks.stream().noneMatch(block -> block.verb() == Verb.GENERATE)) {
      throw new Place(file, 1, 1)
          .mistake(
              "the model has no GENERATE block. Add one, so that there are transactions to move.");
    }
    return new Program(
        file,
        List.copyOf(parser.blocks),
        List.copyOf(parser.commands),
        Map.copyOf(parser.procedures));
  }

  private void read(Cursor cursor, int depth) {
    for (cursor.skipSpace(); !cursor.isAtEnd(); cursor.skipSpace()) {
      if (cursor.peek() == ';' || cursor.peek() == '*') {
        cursor.skipLine();
        continue;
      }
      Optional<Statement> found = new StatementParser(cursor).read();
      if (found.isPresent() && found.get().verb() == Verb.END) {
        return;
      }
      found.ifPresent(statement -> take(statement, cursor, depth));
    }
  }

  private void take(Statement statement, Cursor cursor, int depth) {
    if (blocks.size() + commands.size() == MOST_STATEMENTS) {
      throw statement
          .place()
          .mistake(
              "the model has more than 200,000 statements, which is the limit. Use parameters in"
                  + " place of copies.");
    }
    switch (statement.verb()) {
      case PROCEDURE, EXPERIMENT -> {
        Plus.Procedure procedure =
            new PlusParser(cursor).procedure(statement.verb() == Verb.EXPERIMENT);
        procedures.put(procedure.name(), procedure);
      }
      case INCLUDE -> include(statement, depth);
      case SIMULATE -> {}
      default -> (statement.verb().isBlock() ? blocks : commands).add(statement);
    }
  }

  private void include(Statement statement, int depth) {
    Place place = statement.get('A').place();
    if (!(statement.get('A') instanceof Expr.Quoted name) || folder.isEmpty()) {
      throw place.mistake(
          "INCLUDE needs the name of a file in the model's folder. Give it in double quotes, in a"
              + " model that is read from a file.");
    }
    if (depth == DEEPEST_INCLUDE || ++includes > MOST_INCLUDES) {
      throw place.mistake(
          "INCLUDE is nested more than five deep, or used more than 200 times. Check whether a file"
              + " includes itself.");
    }
    try {
      Path home = folder.get().toRealPath();
      Path file = home.resolve(name.text().replace('\\', '/')).normalize();
      // The second test follows symbolic links.
      if (!file.startsWith(home) || !file.toRealPath().startsWith(home)) {
        throw place.mistake(
            "\"%s\" is outside the model's folder, which a model cannot leave. Copy the file into"
                + " that folder.",
            name.text());
      }
      read(new Cursor(name.text(), GpssFile.read(file).text()), depth + 1);
    } catch (IOException | InvalidPathException unreadable) {
      throw place.mistake(
          "\"%s\" cannot be read. Check its name, and put it in the model's folder.", name.text());
    } catch (Mistake inside) {
      throw inside.at(place);
    }
  }
}
