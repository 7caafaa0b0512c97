package org.cifmodsynth.report.internal.json;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import org.cifmodsynth.cif.Diagnostic;
import org.cifmodsynth.cif.model.Position;
import org.cifmodsynth.report.internal.wording.English;

/** A streaming writer with the pieces that all results share. */
final class Json {
  private final StringWriter text = new StringWriter();
  private final JsonWriter out = new JsonWriter(text);

  /** Writes the fields of one object. */
  @FunctionalInterface
  interface FieldWriter<T> {
    void write(T value) throws IOException;
  }

  Json() throws IOException {
    out.beginObject();
  }

  JsonWriter name(String name) throws IOException {
    return out.name(name);
  }

  void keyword(String name, Enum<?> value) throws IOException {
    out.name(name).value(English.keyword(value));
  }

  <T> void object(String name, T value, FieldWriter<T> fields) throws IOException {
    out.name(name).beginObject();
    fields.write(value);
    out.endObject();
  }

  <T> void objects(String name, List<T> values, FieldWriter<T> fields) throws IOException {
    out.name(name).beginArray();
    for (T value : values) {
      out.beginObject();
      fields.write(value);
      out.endObject();
    }
    out.endArray();
  }

  void texts(String name, List<?> values) throws IOException {
    out.name(name).beginArray();
    for (Object value : values) {
      out.value(value.toString());
    }
    out.endArray();
  }

  void numbers(String name, List<Integer> values) throws IOException {
    out.name(name).beginArray();
    for (int value : values) {
      out.value(value);
    }
    out.endArray();
  }

  void position(Position position) throws IOException {
    out.name("file").value(position.file());
    out.name("line").value(position.line());
    out.name("column").value(position.column());
  }

  void message(Position position, String message) throws IOException {
    position(position);
    out.name("message").value(message);
  }

  void notes(List<Diagnostic.Note> notes) throws IOException {
    objects("notes", notes, note -> message(note.position(), note.message()));
  }

  /** Returns the line. It is all ASCII, so it is UTF-8 in whatever encoding a console writes it. */
  String finish() throws IOException {
    out.endObject();
    String raw = text.toString();
    StringBuilder line = new StringBuilder(raw.length() + 1);
    for (int i = 0; i < raw.length(); i++) {
      char c = raw.charAt(i);
      if (c < 0x7F) {
        line.append(c);
      } else {
        line.append("\\u").append(Integer.toHexString(0x10000 + c), 1, 5);
      }
    }
    return line.append('\n').toString();
  }
}
