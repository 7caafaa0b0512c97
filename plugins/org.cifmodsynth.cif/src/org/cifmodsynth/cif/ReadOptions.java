package org.cifmodsynth.cif;

import java.nio.file.Path;
import java.util.function.Consumer;

/** How to read a model. Start from {@link #DEFAULT}; each {@code with} method returns a copy. */
public final class ReadOptions {
  /** No monitor, no supervisors, and plain files. */
  public static final ReadOptions DEFAULT =
      new ReadOptions(Monitor.NONE, false, false, FileAccess.DEFAULT, new Deaf());

  private final Monitor monitor;
  private final boolean supervisors;
  private final boolean kindlessAsPlants;
  private final FileAccess fileAccess;
  private final Consumer<Path> fileListener;

  private ReadOptions(
      Monitor monitor,
      boolean supervisors,
      boolean kindlessAsPlants,
      FileAccess fileAccess,
      Consumer<Path> fileListener) {
    this.monitor = monitor;
    this.supervisors = supervisors;
    this.kindlessAsPlants = kindlessAsPlants;
    this.fileAccess = fileAccess;
    this.fileListener = fileListener;
  }

  /** Sets what follows the work and can stop it. */
  public ReadOptions withMonitor(Monitor newMonitor) {
    return new ReadOptions(newMonitor, supervisors, kindlessAsPlants, fileAccess, fileListener);
  }

  /** Sets whether supervisor automata and invariants are accepted, as in a controlled system. */
  public ReadOptions withSupervisors(boolean accept) {
    return new ReadOptions(monitor, accept, kindlessAsPlants, fileAccess, fileListener);
  }

  /** Sets whether automata and invariants without a kind, as in a hardware mapping, are plants. */
  public ReadOptions withKindlessAsPlants(boolean accept) {
    return new ReadOptions(monitor, supervisors, accept, fileAccess, fileListener);
  }

  /** Sets what resolves {@code platform:} imports and knows encodings. */
  public ReadOptions withFileAccess(FileAccess newFileAccess) {
    return new ReadOptions(monitor, supervisors, kindlessAsPlants, newFileAccess, fileListener);
  }

  /**
   * Sets who is told of each file that the reader tries to open, even if it is missing or reading
   * fails later. The listener may be called on another thread, while the caller waits.
   */
  public ReadOptions withFileListener(Consumer<Path> listener) {
    return new ReadOptions(monitor, supervisors, kindlessAsPlants, fileAccess, listener);
  }

  /** Returns what follows the work and can stop it. */
  public Monitor monitor() {
    return monitor;
  }

  /** Tells whether supervisor automata and invariants are accepted. */
  public boolean supervisors() {
    return supervisors;
  }

  /** Tells whether automata and invariants without a kind are taken as plants. */
  public boolean kindlessAsPlants() {
    return kindlessAsPlants;
  }

  /** Returns what resolves {@code platform:} imports and knows encodings. */
  public FileAccess fileAccess() {
    return fileAccess;
  }

  /** Returns who is told of each file. */
  public Consumer<Path> fileListener() {
    return fileListener;
  }

  // A class, because the first lambda of a process costs start-up time.
  private static final class Deaf implements Consumer<Path> {
    @Override
    public void accept(Path file) {}
  }
}
