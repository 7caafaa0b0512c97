package org.cifmodsynth.cif.internal.syntax;

import java.util.List;

/** A location as it is written. Its name is empty if it has none. */
public record WrittenLocation(String name, int at, List<Member> members) implements Member {}
