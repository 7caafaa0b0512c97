package org.cifmodsynth.cif.model;

/**
 * A place in a source file.
 *
 * @param file the file's path as it is shown to the user
 * @param line counted from 1, or 0 when the place is the file as a whole
 * @param column counted from 1, or 0 when the place is the file as a whole
 */
public record Position(String file, int line, int column) {
  /** The position of what no file contains, such as a synthesized guard. */
  public static final Position NONE = new Position("", 0, 0);

  @Override
  public String toString() {
    return line == 0 ? file : file + ":" + line + ":" + column;
  }
}
