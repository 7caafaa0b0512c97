package org.cifmodsynth.commands.internal.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Keeps the output files of a batch off its inputs and off each other, under any name. */
public final class OutputFiles {
  private final Runnable readLaterModels;

  /** For each input, the indices of the models that read it. */
  private final Map<Object, Set<Integer>> readers = new HashMap<>();

  /** For each output, by identity and by place, since replacing a file changes its identity. */
  private final Map<Object, Claim> claims = new HashMap<>();

  private final Map<Object, Claim> written = new HashMap<>();
  private boolean allInputsKnown;

  /**
   * Takes what notes the inputs of the models that are still to come. Only reading a model tells
   * what it imports, so that waits until an existing file is at stake.
   */
  public OutputFiles(Runnable readLaterModels) {
    this.readLaterModels = readLaterModels;
  }

  /** Notes that the model with this index in the batch reads the file. */
  public synchronized void noteInput(int model, Path file) {
    readers.computeIfAbsent(FileIdentity.of(file), key -> new HashSet<>()).add(model);
  }

  /** Tells whether the file is the model itself, and no other model of the batch reads it. */
  public boolean isOnlyThisModel(Path file, Path model) {
    return Files.exists(file)
        && FileIdentity.of(file).equals(FileIdentity.of(model))
        && readersOf(file).size() == 1;
  }

  /** Reserves a file that is no input for the named model, before any long work is spent on it. */
  public Path claim(Path file, String model) throws IOException {
    if (Files.exists(file) && !readersOf(file).isEmpty()) {
      throw new IOException("will not write " + file + ": it is one of the inputs");
    }
    return claimEvenIfInput(file, model);
  }

  /** Reserves a file for the named model, unless it is another output. */
  public Path claimEvenIfInput(Path file, String model) throws IOException {
    Path folder = file.toAbsolutePath().getParent();
    if (folder == null || !Files.isDirectory(folder)) {
      throw new IOException("cannot write " + file + ": its folder does not exist");
    }
    Path place = FileIdentity.place(file);
    Object identity = FileIdentity.of(file);
    Claim earlier = claims.getOrDefault(place, claims.get(identity));
    if (earlier != null) {
      throw earlier.refusal(file);
    }
    Claim claim = new Claim(file, model);
    claims.put(place, claim);
    claims.put(identity, claim);
    return file;
  }

  /**
   * Writes a claimed file, unless it turns out to be one that was written earlier. Where the file
   * system ignores case or accents, two new names show only now that they are one.
   */
  public void write(Path file, String model, Writing writing) throws IOException {
    Claim earlier = written.get(FileIdentity.of(file));
    if (earlier != null) {
      throw earlier.refusal(file);
    }
    writing.run();
    written.put(FileIdentity.of(file), new Claim(file, model));
  }

  private Set<Integer> readersOf(Path file) {
    if (!allInputsKnown) {
      allInputsKnown = true;
      readLaterModels.run();
    }
    return readers.getOrDefault(FileIdentity.of(file), Set.of());
  }

  /** The act of writing one file. */
  public interface Writing {
    void run() throws IOException;
  }

  private record Claim(Path file, String model) {
    IOException refusal(Path second) {
      String name = second.equals(file) ? "" : ", under the name " + file;
      return new IOException(
          "will not write " + second + ": it is already an output for " + model + name);
    }
  }
}
