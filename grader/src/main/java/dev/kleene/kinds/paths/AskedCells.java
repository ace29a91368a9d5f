package dev.kleene.kinds.paths;

import dev.kleene.construction.PathCell;
import dev.kleene.reading.Matching;
import dev.kleene.yaml.Fault;
import dev.kleene.yaml.Node;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The steps of a path construction that are marked.
 *
 * @param cells by k, then i, then j
 */
record AskedCells(List<PathCell> cells, boolean result) {
  /** The table grows with the cube of the states, and its expressions exponentially. */
  static final int MAX_STATES = 12;

  private static final Pattern ITEM =
      Pattern.compile(
          "(?i)[,\\s]*(?:(result)|(all)|k\\s*=\\s*(\\d{1,3})"
              + "|R\\(\\s*(\\d{1,3}|i)[,\\s]+(\\d{1,3}|j)[,\\s]+(\\d{1,3}|k)\\s*\\))[,\\s]*");
  private static final String FORMS = "Ask for R(1,3,2), R(1,j,2), k=2, all or result.";

  static AskedCells read(@Nullable Node ask, int states) throws Fault {
    Set<PathCell> cells = new TreeSet<>();
    if (ask == null) {
      for (int k = 0; k < states; k++) {
        add(cells, "i", "j", Integer.toString(k), states);
      }
      return new AskedCells(List.copyOf(cells), true);
    }
    // YAML splits an unquoted [R(1,3,2)] at its commas, so the pieces are joined again.
    String text = String.join(",", ask.texts());
    boolean result = false;
    Matcher item = Matching.matcher(text, ITEM);
    for (int at = 0; at < text.length() || at == 0; at = item.end()) {
      if (!item.region(at, text.length()).lookingAt()) {
        throw ask.fault("cannot read \"" + text.substring(at) + "\" in ask", FORMS);
      }
      result |= item.group(1) != null || item.group(2) != null;
      boolean exists =
          item.group(1) != null
              || (item.group(4) != null
                  ? add(cells, item.group(4), item.group(5), item.group(6), states)
                  : add(cells, "i", "j", item.group(3) == null ? "k" : item.group(3), states));
      if (!exists) {
        throw ask.fault(
            "the table has no " + Matching.replaceAll(item.group(), "^[,\\s]+|[,\\s]+$", ""),
            "i and j go from 1 to " + states + ", and k from 0 to " + states + ".");
      }
    }
    return new AskedCells(List.copyOf(cells), result);
  }

  /** Adds the cells that fit, where a letter fits any index, and tells whether there are any. */
  private static boolean add(Set<PathCell> cells, String from, String to, String via, int states) {
    boolean any = false;
    for (int k = 0; k <= states; k++) {
      for (int i = 1; i <= states; i++) {
        for (int j = 1; j <= states; j++) {
          if (fits(from, i) && fits(to, j) && fits(via, k)) {
            cells.add(new PathCell(i, j, k));
            any = true;
          }
        }
      }
    }
    return any;
  }

  private static boolean fits(String pattern, int index) {
    return Character.isLetter(pattern.charAt(0)) || Integer.parseInt(pattern) == index;
  }
}
