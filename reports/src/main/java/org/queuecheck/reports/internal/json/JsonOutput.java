package org.queuecheck.reports.internal.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.queuecheck.core.Schedule;
import org.queuecheck.reports.internal.Document;
import org.queuecheck.validation.CaseResult;
import org.queuecheck.validation.Results;
import org.queuecheck.validation.Row;
import org.queuecheck.validation.SweepPoint;

/**
 * Writes results.json. Fields are named one by one, here and in {@link JsonInput}, so that a change
 * to a record cannot change the format by accident. Numbers that are not finite are strings, such
 * as "Infinity".
 */
public final class JsonOutput {
  /** Raised only when an earlier release would misread the file. A new field does not raise it. */
  static final int FORMAT_VERSION = 1;

  private interface Fields<T> {
    void write(T value) throws IOException;
  }

  private final JsonGenerator json;

  private JsonOutput(JsonGenerator json) {
    this.json = json;
  }

  public static Document of(Results results) {
    return out -> {
      try (JsonGenerator json =
          new JsonFactory().disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET).createGenerator(out)) {
        json.setPrettyPrinter(
            new DefaultPrettyPrinter().withObjectIndenter(new DefaultIndenter("  ", "\n")));
        json.writeStartObject();
        new JsonOutput(json).results(results);
        json.writeEndObject();
      }
      out.write('\n');
    };
  }

  private void results(Results results) throws IOException {
    json.writeNumberField("formatVersion", FORMAT_VERSION);
    json.writeStringField("tool", "QueueCheck");
    json.writeStringField("toolVersion", results.toolVersion());
    object("settings", results.settings(), this::settings);
    json.writeBooleanField("complete", results.complete());
    array("cases", results.cases(), this::result);
  }

  private void settings(Results.Settings settings) throws IOException {
    json.writeNumberField("seed", settings.seed());
    json.writeNumberField("precision", settings.precision());
    json.writeBooleanField("rare", settings.rare());
    json.writeStringField("generator", settings.generator().name());
    if (settings.asNeeded()) {
      json.writeBooleanField("asNeeded", true);
    }
    if (settings.sides() != Results.Sides.BOTH) {
      json.writeStringField("only", settings.sides().name().toLowerCase(Locale.ROOT));
    }
  }

  private void result(CaseResult result) throws IOException {
    json.writeStringField("scenario", result.scenario());
    json.writeStringField("name", result.name());
    object("model", result.model(), this::model);
    object("run", result.run(), this::run);
    array("rows", result.rows(), this::row);
    object("declined", result.declined(), this::texts);
    strings("warnings", result.warnings());
    if (result.failure() != null) {
      json.writeStringField("failure", result.failure());
    }
    object("point", result.point(), this::point);
  }

  private void point(SweepPoint point) throws IOException {
    json.writeStringField("sweep", point.sweep());
    object("parameters", point.parameters(), this::numbers);
    strings("measures", point.measures());
    json.writeStringField("status", point.status().name().toLowerCase(Locale.ROOT));
    json.writeStringField("reason", point.reason());
  }

  private void model(CaseResult.ModelText model) throws IOException {
    json.writeStringField("java", model.java());
    json.writeStringField("kendall", model.kendall());
    json.writeStringField("words", model.words());
    if (!model.diagram().isEmpty()) {
      array("diagram", model.diagram(), this::state);
    }
    if (!model.schedules().isEmpty()) {
      object("schedules", model.schedules(), this::schedules);
    }
  }

  private void schedules(Map<String, Schedule> schedules) throws IOException {
    for (Map.Entry<String, Schedule> entry : schedules.entrySet()) {
      object(entry.getKey(), entry.getValue(), this::schedule);
    }
  }

  private void schedule(Schedule schedule) throws IOException {
    json.writeFieldName("starts");
    json.writeArray(schedule.starts(), 0, schedule.starts().length);
    json.writeFieldName("values");
    json.writeArray(schedule.values(), 0, schedule.values().length);
    if (schedule.cycle().isPresent()) {
      json.writeNumberField("cycle", schedule.cycle().getAsDouble());
    }
  }

  private void state(CaseResult.DiagramState state) throws IOException {
    json.writeStringField("name", state.name());
    array("arrows", state.arrows(), this::arrow);
    json.writeBooleanField("complete", state.complete());
  }

  private void arrow(CaseResult.Arrow arrow) throws IOException {
    json.writeNumberField("target", arrow.target());
    json.writeStringField("event", arrow.event());
    json.writeStringField("timing", arrow.timing());
    json.writeNumberField("chance", arrow.chance());
  }

  private void run(CaseResult.Run run) throws IOException {
    json.writeNumberField("replications", run.replications());
    json.writeNumberField("warmUp", run.warmUp());
    json.writeNumberField("horizon", run.horizon());
    json.writeNumberField("events", run.events());
  }

  private void row(Row row) throws IOException {
    json.writeStringField("measure", row.measure());
    json.writeStringField("kind", row.kind().name().toLowerCase(Locale.ROOT));
    json.writeStringField("source", row.source());
    json.writeNumberField("value", row.value());
    json.writeNumberField("low", row.low());
    json.writeNumberField("high", row.high());
    json.writeStringField("printed", row.printed());
    json.writeBooleanField("approximate", row.approximate());
    array("steps", row.steps(), this::step);
    object("judgement", row.judgement(), this::judgement);
  }

  private void step(Row.Step step) throws IOException {
    json.writeStringField("method", step.method());
    json.writeNumberField("value", step.value());
  }

  private void judgement(Row.Judgement judgement) throws IOException {
    json.writeStringField("verdict", judgement.verdict().name());
    json.writeStringField("against", judgement.against());
    json.writeNumberField("reference", judgement.reference());
    json.writeNumberField("detectable", judgement.detectable());
    json.writeStringField("note", judgement.note());
  }

  private void texts(Map<String, String> texts) throws IOException {
    for (Map.Entry<String, String> entry : texts.entrySet()) {
      json.writeStringField(entry.getKey(), entry.getValue());
    }
  }

  private void numbers(Map<String, Double> numbers) throws IOException {
    for (Map.Entry<String, Double> entry : numbers.entrySet()) {
      json.writeNumberField(entry.getKey(), entry.getValue());
    }
  }

  private void strings(String name, List<String> values) throws IOException {
    json.writeFieldName(name);
    json.writeArray(values.toArray(String[]::new), 0, values.size());
  }

  private <T> void object(String name, @Nullable T value, Fields<T> fields) throws IOException {
    if (value != null) {
      json.writeObjectFieldStart(name);
      fields.write(value);
      json.writeEndObject();
    }
  }

  private <T> void array(String name, List<T> values, Fields<T> fields) throws IOException {
    json.writeArrayFieldStart(name);
    for (T value : values) {
      json.writeStartObject();
      fields.write(value);
      json.writeEndObject();
    }
    json.writeEndArray();
  }
}
