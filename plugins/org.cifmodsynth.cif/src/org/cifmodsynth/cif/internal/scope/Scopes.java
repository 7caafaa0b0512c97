package org.cifmodsynth.cif.internal.scope;

import java.util.Objects;
import org.cifmodsynth.cif.Monitor;
import org.cifmodsynth.cif.internal.syntax.Body;
import org.cifmodsynth.cif.internal.text.DiagnosticLog;
import org.cifmodsynth.cif.model.Name;

/**
 * The names of one specification: its scopes, made as they are needed, and the way to search them.
 */
public final class Scopes {
  private final DiagnosticLog problems;
  private final ScopeReporter reporter;
  private final PendingEntities pending;
  private final NameResolver resolver = new NameResolver(this);
  private final Instances instances;
  private final Scope root;
  private final int automata;

  /** Declares all names, and refuses a specification that instantiation would take past a limit. */
  public Scopes(
      Body specification,
      DiagnosticLog problems,
      Monitor monitor,
      Instances.ChannelTypes channels) {
    this.problems = problems;
    this.reporter = new ScopeReporter(problems, monitor);
    this.pending = new PendingEntities(problems, reporter);
    this.instances = new Instances(this, channels);
    SymbolTable table = new SymbolTable(specification, null, problems);
    InstanceCount.take(table, problems);
    this.automata = (int) Objects.requireNonNull(table.size).automata();
    this.root = instances.create(Name.ROOT, table, null, null, false);
  }

  public Scope root() {
    return root;
  }

  /** Returns the number of automata after instantiation. */
  public int automata() {
    return automata;
  }

  public NameResolver resolver() {
    return resolver;
  }

  public Instances instances() {
    return instances;
  }

  public PendingEntities pending() {
    return pending;
  }

  public ScopeReporter reporter() {
    return reporter;
  }

  public DiagnosticLog problems() {
    return problems;
  }
}
