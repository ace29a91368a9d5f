package dev.kleene.kinds.product;

import dev.kleene.construction.Product;
import dev.kleene.reading.Matching;
import dev.kleene.reading.StateLookup;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;

/** Finds the pair that a state's name stands for. Of the automata it uses only the names. */
final class PairNames {
  private static final Pattern JOINT = Pattern.compile("\\h*+[,;×/]\\h*+|\\h++");

  private final Product product;
  private final StateLookup first;
  private final StateLookup second;

  /** With room for markup and blanks. Every cut of a name is tried, so a longer one is not. */
  private final int longestPair;

  PairNames(Product product) {
    this.product = product;
    this.first = new StateLookup(product.first().automaton().states());
    this.second = new StateLookup(product.second().automaton().states());
    this.longestPair = 40 + 4 * (longestName(product.first()) + longestName(product.second()));
  }

  private static int longestName(Product.Factor factor) {
    return factor.automaton().states().stream().mapToInt(String::length).max().orElse(0);
  }

  /** (p,q) in any brackets or none, pq or p_q; and (q,p) if it can be nothing else. */
  Optional<Product.Pair> pair(String name) {
    if (name.length() > longestPair) {
      return Optional.empty();
    }
    String bare =
        Matching.matches(name, "[({\\[<⟨].*[)}\\]>⟩]")
            ? name.substring(1, name.length() - 1).strip()
            : name;
    List<List<String>> cuts = new ArrayList<>();
    Matching.matcher(bare, JOINT)
        .results()
        .forEach(
            joint ->
                cuts.add(List.of(bare.substring(0, joint.start()), bare.substring(joint.end()))));
    for (int cut = 1, joints = cuts.size();
        joints == 0 && cut < Math.min(bare.length(), 80);
        cut++) {
      cuts.add(
          List.of(bare.substring(0, cut), Matching.replaceFirst(bare.substring(cut), "^[_-]", "")));
    }
    return only(cuts, 0).or(() -> only(cuts, 1));
  }

  private Optional<Product.Pair> only(List<List<String>> cuts, int firstPart) {
    Set<Product.Pair> found = new HashSet<>();
    for (List<String> parts : cuts) {
      OptionalInt one = state(parts.get(firstPart), first, product.first());
      OptionalInt other =
          one.isEmpty() ? one : state(parts.get(1 - firstPart), second, product.second());
      if (one.isPresent() && other.isPresent()) {
        found.add(new Product.Pair(one.getAsInt(), other.getAsInt()));
      }
    }
    return found.size() == 1 ? found.stream().findFirst() : Optional.empty();
  }

  private static OptionalInt state(String name, StateLookup lookup, Product.Factor factor) {
    OptionalInt state = name.isEmpty() ? OptionalInt.empty() : lookup.one(name);
    return state.isEmpty() && !name.isEmpty() && isTrap(name, lookup)
        ? OptionalInt.of(factor.trap())
        : state;
  }

  /** One state for all that is lost, such as ∅ or "dead". */
  boolean isTrap(String name) {
    return isTrap(name, first);
  }

  private static boolean isTrap(String name, StateLookup lookup) {
    return lookup.set(name).filter(BitSet::isEmpty).isPresent();
  }
}
