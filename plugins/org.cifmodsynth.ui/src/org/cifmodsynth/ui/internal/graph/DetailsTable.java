package org.cifmodsynth.ui.internal.graph;

import java.util.List;
import java.util.function.Consumer;
import org.cifmodsynth.cif.model.Position;
import org.cifmodsynth.report.internal.wording.English;
import org.cifmodsynth.ui.internal.Places;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;

/** Lists what the selection stands for. A double click or Enter opens a row's source. */
final class DetailsTable {
  private static final int MOST_ROWS = 2000;
  private static final int LONGEST_CELL = 1000;

  private final Table table;

  DetailsTable(Composite parent, Consumer<Position> open) {
    Composite holder = new Composite(parent, SWT.NONE);
    TableColumnLayout layout = new TableColumnLayout();
    holder.setLayout(layout);
    table = new Table(holder, SWT.SINGLE | SWT.FULL_SELECTION);
    table.setHeaderVisible(true);
    column("Part", 28, layout);
    column("Requirement or finding", 54, layout);
    column("Source", 18, layout);
    table.addListener(
        SWT.DefaultSelection,
        event -> {
          if (event.item != null && event.item.getData() instanceof Position position) {
            open.accept(position);
          }
        });
  }

  private void column(String title, int weight, TableColumnLayout layout) {
    TableColumn column = new TableColumn(table, SWT.LEFT);
    column.setText(title);
    layout.setColumnData(column, new ColumnWeightData(weight, 60));
  }

  void show(List<DrawnAnalysis.Row> rows, String ifEmpty) {
    table.removeAll();
    if (rows.isEmpty()) {
      new TableItem(table, SWT.NONE).setText(1, ifEmpty);
    }
    for (DrawnAnalysis.Row row : rows.subList(0, Math.min(rows.size(), MOST_ROWS))) {
      TableItem item = new TableItem(table, SWT.NONE);
      item.setText(
          new String[] {cell(row.subject()), cell(row.text()), Places.brief(row.position())});
      item.setData(row.position());
    }
    if (rows.size() > MOST_ROWS) {
      new TableItem(table, SWT.NONE).setText(1, "... and " + (rows.size() - MOST_ROWS) + " more");
    }
  }

  private static String cell(String text) {
    return English.cut(text, LONGEST_CELL).replace('\n', ' ');
  }
}
