package org.cifmodsynth.resources.internal.workspace;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cifmodsynth.cif.model.Position;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;

/** The text of a file as an editor holds it, to turn lines and columns into offsets. */
public final class SourceText {
  private static final Pattern LINE_END = Pattern.compile("\r\n|\r|\n");
  private static final Pattern TOKEN = Pattern.compile("\"[^\"]*\"|[\\w$.]++|\\S");
  private static final Pattern STATEMENT = Pattern.compile("(?:[^;:/]|:=|/(?![/*]))++");

  private final String text;
  private final List<Integer> starts = new ArrayList<>(List.of(0));
  private final List<Integer> ends = new ArrayList<>();

  public SourceText(String text) {
    this.text = text;
    for (Matcher end = LINE_END.matcher(text); end.find(); ) {
      ends.add(end.start());
      starts.add(end.end());
    }
    ends.add(text.length());
  }

  /** Reads the file. One that cannot be read counts as empty, and so has no ranges. */
  public static SourceText of(IFile file) {
    try (InputStream in = file.getContents(true)) {
      String text =
          new String(
              in.readAllBytes(), WorkspaceFiles.charset(file).orElse(StandardCharsets.UTF_8));
      return new SourceText(text.startsWith("\uFEFF") ? text.substring(1) : text);
    } catch (CoreException | IOException e) {
      return new SourceText("");
    }
  }

  /** Returns the name, string or sign at the position. */
  public Optional<Range> token(Position position) {
    return match(TOKEN, position);
  }

  /** Returns the declaration that starts at the position, as far as it is on that line. */
  public Optional<Range> statement(Position position) {
    return match(STATEMENT, position).or(() -> token(position));
  }

  private Optional<Range> match(Pattern pattern, Position position) {
    if (position.line() < 1 || position.line() > starts.size()) {
      return Optional.empty();
    }
    int lineStart = starts.get(position.line() - 1);
    String line = text.substring(lineStart, ends.get(position.line() - 1)).stripTrailing();
    if (line.isEmpty()) {
      return Optional.empty();
    }
    int column = Math.min(position.column(), line.length());
    Matcher matcher = pattern.matcher(line);
    matcher.region(Math.max(column - 1, 0), line.length());
    if (!matcher.lookingAt()) {
      return Optional.empty();
    }
    int start = lineStart + matcher.start();
    return Optional.of(new Range(start, start + matcher.group().stripTrailing().length()));
  }

  /** Offsets in the text; the end is exclusive. */
  public record Range(int start, int end) {}
}
