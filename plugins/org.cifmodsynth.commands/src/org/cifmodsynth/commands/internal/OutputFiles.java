package org.cifmodsynth.commands.internal;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.cifmodsynth.cif.Cif;
import org.cifmodsynth.cif.Monitor;
import org.cifmodsynth.cif.ReadOptions;

/** Names the output files of a batch, and keeps them off its inputs and off each other. */
final class OutputFiles {
  private final Request request;
  private final Host host;
  private final FailureHandler faults;
  private final Set<Object> inputs = new HashSet<>();
  private final Map<Path, String> claims = new HashMap<>();
  private int current;
  private boolean allInputsKnown;

  OutputFiles(Request request, Host host, FailureHandler faults) {
    this.request = request;
    this.host = host;
    this.faults = faults;
  }

  void startModel(int index) {
    current = index;
  }

  /** Returns the host's options, with a listener that notes each file that is read. */
  ReadOptions readOptions(Monitor monitor) {
    ReadOptions options = host.readOptions();
    return options
        .withMonitor(monitor)
        .withFileListener(
            file -> {
              noteInput(file);
              options.fileListener().accept(file);
            });
  }

  /** Returns the model's file name without {@code .cif}. */
  static String stem(Path model) {
    String name = String.valueOf(model.getFileName());
    int end = name.length() - ".cif".length();
    return name.regionMatches(true, end, ".cif", 0, ".cif".length())
        ? name.substring(0, end)
        : name;
  }

  /**
   * Returns the file that an option names, or the one of the given name in the folder that it
   * names.
   */
  Path fileOrFolder(String option, String name) throws IOException {
    Path path = host.resolve(option);
    if (Files.isDirectory(path)) {
      return path.resolve(name);
    } else if (option.endsWith("/") || option.endsWith(File.separator)) {
      throw new IOException("cannot write into " + option + ": no such folder");
    }
    return path;
  }

  /** Reserves a file for the current model, before any long work is spent on it. */
  Path claim(Path file) throws IOException {
    Path folder = file.toAbsolutePath().getParent();
    if (folder == null || !Files.isDirectory(folder)) {
      throw new IOException("cannot write " + file + ": its folder does not exist");
    }
    boolean exists = Files.exists(file);
    if (exists && isInput(file)) {
      throw new IOException("will not write " + file + ": it is one of the inputs");
    }
    Path place = exists ? realPath(file) : realPath(folder).resolve(file.getFileName());
    String owner = claims.putIfAbsent(place, request.models().get(current));
    if (owner != null) {
      throw new IOException("will not write " + file + ": it is already an output for " + owner);
    }
    return file;
  }

  private boolean isInput(Path file) {
    if (!allInputsKnown) {
      allInputsKnown = true;
      for (String later : request.models().subList(current + 1, request.models().size())) {
        noteImports(later);
      }
    }
    return inputs.contains(identity(file));
  }

  /** Only reading a later model tells what it imports, so this waits until a file is at stake. */
  private void noteImports(String model) {
    try {
      Cif.read(host.resolve(model), readOptions(request.limit(host.monitor())));
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
      // The failure is reported when that model's turn comes; a request to stop goes on now.
      faults.describe(e, model);
    }
  }

  private synchronized void noteInput(Path file) {
    inputs.add(identity(file));
  }

  /** Returns what is equal for all names of one file, through links of either kind. */
  private static Object identity(Path file) {
    try {
      Object key = Files.readAttributes(file, BasicFileAttributes.class).fileKey();
      return key == null ? realPath(file) : key;
    } catch (IOException e) {
      return file.toAbsolutePath().normalize();
    }
  }

  private static Path realPath(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException e) {
      return file.toAbsolutePath().normalize();
    }
  }

  static void createFolder(Path folder) throws IOException {
    if (!Files.isDirectory(folder) && !folder.toFile().mkdirs()) {
      String cause = Files.exists(folder) ? "a file has that name" : "its parent cannot be written";
      throw new IOException("cannot make the folder " + folder + ": " + cause);
    }
  }
}
