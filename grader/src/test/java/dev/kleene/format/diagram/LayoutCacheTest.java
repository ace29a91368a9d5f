package dev.kleene.format.diagram;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kleene.automata.Alphabet;
import dev.kleene.automata.Automaton;
import dev.kleene.testing.Generator;
import java.util.List;
import org.junit.jupiter.api.Test;

class LayoutCacheTest {
  @Test
  void drawsWhatEachDiagramDrawsAlone() {
    Generator random = new Generator(22);
    LayoutCache cache = new LayoutCache();
    for (int run = 0; run < 30; run++) {
      Automaton dfa = random.dfa(Alphabet.of("01"), 2 + random.below(2));
      Diagram plain = Diagram.of(dfa);
      int state = random.below(dfa.size());
      for (Diagram diagram :
          List.of(plain.emphasising(state, dfa.movesFrom(state)), plain, plain.emphasising(0))) {
        assertThat(cache.svg(diagram, "A title")).isEqualTo(diagram.svg("A title"));
      }
    }
  }
}
