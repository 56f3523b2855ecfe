package org.queuecheck.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.queuecheck.gpss.GpssModel;
import org.queuecheck.gpss.internal.text.GpssFile;
import org.queuecheck.validation.Case;
import org.queuecheck.validation.Scenario;

/** The GPSS models that are given to run, as one scenario. */
record GpssFiles(List<Case> cases) implements Scenario {
  private static final Pattern GENERATE =
      Pattern.compile("(?im)^\\h*+(\\w++\\h++){0,2}(GENERATE|INCLUDE)\\b");
  private static final Pattern JAVA = Pattern.compile("(?m)^\\h*+import\\h++[\\w.* ]++;");

  /**
   * Tells a model from Java source by its content, and by its name only where that does not decide.
   */
  static boolean isModel(String target) {
    String name = target.toLowerCase(Locale.ROOT);
    Path file = BadInput.path(target);
    if (name.endsWith(".java") || !Files.isRegularFile(file)) {
      return name.endsWith(".gps") || name.endsWith(".gpss");
    }
    GpssFile content = BadInput.ifRefused(() -> GpssFile.read(file));
    return content.kind() != GpssFile.Kind.PLAIN
        || (!JAVA.matcher(content.text()).find()
            && (name.contains(".gps") || GENERATE.matcher(content.text()).find()));
  }

  static GpssFiles read(List<String> files, StartOption start, @Nullable String against) {
    if (against != null && files.size() != 1) {
      throw new BadInput(
          "--against goes with one GPSS model, and " + files.size() + " were given. Give one.");
    }
    if (start.isGiven() && files.isEmpty()) {
      throw new BadInput("--start goes with a GPSS model, and none was given. Leave it out.");
    }
    return new GpssFiles(
        files.stream()
            .map(
                file -> {
                  GpssModel model = start.read(file);
                  return BadInput.ifRefused(
                      () ->
                          Case.of(
                              nameOf(file, files),
                              against == null ? model : model.against(BadInput.path(against))));
                })
            .toList());
  }

  /**
   * The file's own name, so that the figures do not depend on its folder, unless another has it
   * too.
   */
  private static String nameOf(String file, List<String> all) {
    String name = String.valueOf(BadInput.path(file).getFileName());
    return all.stream().filter(other -> BadInput.path(other).endsWith(name)).count() > 1
        ? file
        : name;
  }

  @Override
  public String name() {
    return "GPSS";
  }
}
