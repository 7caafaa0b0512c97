package org.cifmodsynth.escet.internal.tooldef;

import java.io.Closeable;
import java.io.FileWriter;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;

/** The two open streams of one tool call. A fault in writing to a file shows on closing. */
final class ToolStreams implements Closeable {
  private final Map<Path, PrintWriter> files = new LinkedHashMap<>();
  private final Path directory;
  private final Consumer<String> out;
  private final Consumer<String> err;

  ToolStreams(Redirection redirection, Path directory, Script script) throws IOException {
    this.directory = directory;
    try {
      out = open(redirection.stdout(), redirection.appendOut(), script::out);
      err =
          redirection.errToOut()
              ? out
              : open(redirection.stderr(), redirection.appendErr(), script::err);
    } catch (IOException e) {
      files.values().forEach(PrintWriter::close);
      throw e;
    }
  }

  Consumer<String> out() {
    return out;
  }

  Consumer<String> err() {
    return err;
  }

  private Consumer<String> open(String path, boolean append, Consumer<String> console)
      throws IOException {
    if (path.isEmpty()) {
      return text -> {};
    } else if (path.equals("-")) {
      return console;
    }
    try {
      Path file = directory.resolve(path.replace('\\', '/')).normalize();
      PrintWriter known = files.get(file);
      PrintWriter writer =
          known != null
              ? known
              : new PrintWriter(new FileWriter(file.toFile(), StandardCharsets.UTF_8, append));
      files.put(file, writer);
      return text -> {
        writer.print(text.replace("\n", System.lineSeparator()));
        writer.flush();
      };
    } catch (IOException | InvalidPathException e) {
      throw new IOException("cannot write " + e.getMessage(), e);
    }
  }

  @Override
  public void close() throws IOException {
    files.values().forEach(PrintWriter::close);
    for (Map.Entry<Path, PrintWriter> file : files.entrySet()) {
      if (file.getValue().checkError()) {
        throw new IOException("cannot write all of " + file.getKey());
      }
    }
  }
}
