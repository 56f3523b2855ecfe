package org.queuecheck.reports.internal.json;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.queuecheck.core.Schedule;
import org.queuecheck.reports.internal.Folder;
import org.queuecheck.simulation.Generator;
import org.queuecheck.validation.CaseResult;
import org.queuecheck.validation.Results;
import org.queuecheck.validation.Row;
import org.queuecheck.validation.SweepPoint;
import org.queuecheck.validation.Verdict;

/**
 * Reads results.json. Unknown fields are ignored. A field added after version 1 was released must
 * be optional, as lists and maps already are.
 */
public final class JsonInput {
  private JsonInput() {}

  /** The results in a file. */
  public static Results read(Path file) throws IOException {
    String prefix = "Cannot read " + file + ": ";
    try (InputStream content = Files.newInputStream(file)) {
      JsonNode root =
          new ObjectMapper()
              .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
              .readTree(content);
      requireKnownFormat(root.path("formatVersion"));
      return results(new JsonField("", root));
    } catch (JsonProcessingException failure) {
      String place =
          failure.getLocation() == null ? "" : " at line " + failure.getLocation().getLineNr();
      throw new IOException(
          prefix + "it is cut short or is not JSON" + place + ". Give the results.json of a run.",
          failure);
    } catch (IOException | IllegalArgumentException failure) {
      throw new IOException(prefix + Folder.reason(failure) + ".", failure);
    }
  }

  private static void requireKnownFormat(JsonNode version) throws IOException {
    if (!version.isInt() || version.intValue() < 1) {
      throw new IOException(
          "it has no formatVersion of QueueCheck's. Give the results.json of a run");
    }
    if (version.intValue() > JsonOutput.FORMAT_VERSION) {
      throw new IOException(
          "its formatVersion ("
              + version.intValue()
              + ") is newer than this release reads ("
              + JsonOutput.FORMAT_VERSION
              + "). Use a newer QueueCheck");
    }
  }

  private static Results results(JsonField json) {
    return new Results(
        json.get("toolVersion").text(),
        settings(json.get("settings")),
        json.get("complete").flag(),
        json.get("cases").required().list(JsonInput::result));
  }

  private static Results.Settings settings(JsonField json) {
    return new Results.Settings(
        json.get("seed").whole(),
        json.get("precision").number(),
        json.get("rare").flag(),
        json.get("generator").oneOf(Generator.values()),
        Boolean.TRUE.equals(json.get("asNeeded").orNull(JsonField::flag)),
        Objects.requireNonNullElse(
            json.get("only").orNull(side -> side.oneOf(Results.Sides.values())),
            Results.Sides.BOTH));
  }

  private static CaseResult result(JsonField json) {
    return new CaseResult(
        json.get("scenario").text(),
        json.get("name").text(),
        json.get("model").orNull(JsonInput::model),
        json.get("run").orNull(JsonInput::run),
        json.get("rows").required().list(JsonInput::row),
        json.get("declined").map(JsonField::text),
        json.get("warnings").list(JsonField::text),
        json.get("failure").orNull(JsonField::text),
        json.get("point").orNull(JsonInput::point));
  }

  private static SweepPoint point(JsonField json) {
    return new SweepPoint(
        json.get("sweep").text(),
        json.get("parameters").required().map(JsonField::number),
        json.get("measures").list(JsonField::text),
        json.get("status").oneOf(SweepPoint.Status.values()),
        json.get("reason").text());
  }

  private static CaseResult.ModelText model(JsonField json) {
    return new CaseResult.ModelText(
        json.get("java").text(),
        json.get("kendall").text(),
        json.get("words").text(),
        json.get("diagram").list(state -> state(state, json.get("diagram").node().size())),
        json.get("schedules").map(JsonInput::schedule));
  }

  private static Schedule schedule(JsonField json) {
    List<Double> starts = json.get("starts").list(JsonField::number);
    List<Double> values = json.get("values").list(JsonField::number);
    json.get("values")
        .expect(!values.isEmpty() && values.size() == starts.size(), "one number for each start");
    Schedule schedule = Schedule.of(values.get(0));
    for (int step = 1; step < starts.size(); step++) {
      schedule = schedule.from(starts.get(step), values.get(step));
    }
    Double cycle = json.get("cycle").orNull(JsonField::number);
    return cycle == null ? schedule : schedule.repeatingEvery(cycle);
  }

  private static CaseResult.DiagramState state(JsonField json, int states) {
    return new CaseResult.DiagramState(
        json.get("name").text(),
        json.get("arrows")
            .list(
                arrow ->
                    new CaseResult.Arrow(
                        arrow.get("target").index(states),
                        arrow.get("event").text(),
                        arrow.get("timing").text(),
                        arrow.get("chance").number())),
        json.get("complete").flag());
  }

  private static CaseResult.Run run(JsonField json) {
    return new CaseResult.Run(
        json.get("replications").count(),
        json.get("warmUp").number(),
        json.get("horizon").number(),
        json.get("events").whole());
  }

  private static Row row(JsonField json) {
    return new Row(
        json.get("measure").text(),
        json.get("kind").oneOf(Row.Kind.values()),
        json.get("source").text(),
        json.get("value").number(),
        json.get("low").number(),
        json.get("high").number(),
        json.get("printed").text(),
        json.get("approximate").flag(),
        json.get("steps").list(JsonInput::step),
        json.get("judgement").orNull(JsonInput::judgement));
  }

  private static Row.Step step(JsonField json) {
    return new Row.Step(json.get("method").text(), json.get("value").number());
  }

  private static Row.Judgement judgement(JsonField json) {
    return new Row.Judgement(
        json.get("verdict").oneOf(Verdict.values()),
        json.get("against").text(),
        json.get("reference").number(),
        json.get("detectable").number(),
        json.get("note").text());
  }
}
