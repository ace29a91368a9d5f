package dev.kleene.format;

import dev.kleene.format.Draft.Name;
import dev.kleene.format.MachineToken.Kind;
import dev.kleene.reading.Matching;
import dev.kleene.reading.Spellings;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Lists of states. One ends where the next statement, a table or a remark can be seen to begin. */
record StateLists(Cursor in, Heads heads, TableFinder tables, Drafts drafts) {
  private static final Pattern LETTERS = Pattern.compile("\\p{L}+");
  private static final Pattern BRACKETED_WORDS = Pattern.compile("\\[[\\p{L} ]++]");
  static final Set<String> NOTHING = Set.of("none", "nothing");

  private static final Set<String> CONJUNCTIONS = Set.of("and", "or");

  /** The names after a keyword, which may stand on the next line. */
  List<Name> names() {
    in.takeIf(seesListOnNextLine());
    Name first = heads.seesStatement(true) ? null : in.name();
    return first == null ? List.of() : restOfList(first);
  }

  List<Name> restOfList(Name first) {
    List<Name> names = new ArrayList<>();
    for (Name name = first; name != null; name = in.attempt(this::furtherName)) {
      names.add(name);
    }
    return names;
  }

  /** Whether words begin here, and not the name of a state. */
  boolean seesWords() {
    MachineToken token = in.peek();
    return token.is(Kind.WORD)
        && !in.isState(token.text())
        && !Spellings.isEmptySet(token.text())
        && (in.isRemark(token.span())
            || (Matching.matches(token.text(), LETTERS)
                && in.peek(1).is(Kind.WORD)
                && in.isRemark(in.restOfLine())));
  }

  /** Whether a line ends here, and the next holds names alone and is not the move "q0, a, q1". */
  private boolean seesListOnNextLine() {
    boolean isMove = in.peek(2).is(",") && in.isOneStep(in.peek(3).text()) && in.peek(6).endsLine();
    int ahead = 1;
    while (in.peek().is(Kind.BREAK) && in.peek(ahead).isName() && in.peek(ahead + 1).is(",")) {
      ahead += 2;
    }
    boolean endsInName = in.peek(ahead).isName() && in.peek(ahead + 1).endsLine();
    return in.peek().text().equals("\n") && endsInName && !isMove;
  }

  private @Nullable Name furtherName() {
    boolean comma = in.take(",");
    in.takeIf(comma && seesListOnNextLine());
    boolean joined = in.takeWord(CONJUNCTIONS) || comma;
    if (in.peek().endsLine()
        || heads.seesStatement(joined)
        || (joined && in.peek(1).isWord(Set.of("is")))
        || (seesWords() && (!joined || in.peek(1).is(Kind.WORD)))
        || (!joined && seesBracketedWords())
        || (!joined && (in.peek().is("(") ? !in.sees(this::knownName) : tables.find() != null))) {
      return null;
    }
    Name name = in.name();
    if (name != null && !joined) {
      drafts.current().doubtful.add(name);
    }
    return name;
  }

  /** "[new state]" is no set. */
  private boolean seesBracketedWords() {
    String text = in.peek().text();
    return Matching.matches(text, BRACKETED_WORDS)
        && in.isRemark(in.peek().span())
        && Keyword.wordsOf(text).stream().noneMatch(in::isState)
        && !in.isState(text);
  }

  private @Nullable Name knownName() {
    Name name = in.name();
    return name != null && in.isState(name.text()) ? name : null;
  }
}
