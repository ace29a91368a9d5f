package dev.kleene.regex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kleene.automata.Alphabet;
import dev.kleene.text.UnreadableException;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The other readings of a text, which decide between incorrect and review. */
class RivalReadingsTest {
  private static final Alphabet BINARY = Alphabet.of("01");
  private static final Printer PRINTER = Printer.unambiguous(BINARY);

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          TEXTBOOK ; (0|1)*  ; (0∪1)*   ; ''
          TEXTBOOK ; 0+1     ; 0∪1      ; OTHER_NOTATION 0⁺1
          TEXTBOOK ; X=0+1, Y=X0 ; (0∪1)0 ; OTHER_NOTATION 0⁺10
          TEXTBOOK ; [01]+0  ; 01∪0     ; OTHER_NOTATION Σ⁺0
          TEXTBOOK ; 0+1.    ; 0∪1      ; OTHER_NOTATION 0⁺1Σ
          TEXTBOOK ; 01.     ; 01       ; OTHER_NOTATION 01Σ
          TEXTBOOK ; 0.1.    ; 01       ; OTHER_NOTATION 0Σ1Σ
          TEXTBOOK ; .*0+1   ; Σ*0⁺1    ; OWN_NOTATION Σ*0∪1
          TEXTBOOK ; .*0.    ; Σ*0Σ     ; OWN_NOTATION Σ*0Σ
          POSIX    ; 0+1     ; 0⁺1      ; OTHER_NOTATION 0∪1
          POSIX    ; 0+1.    ; 0⁺1Σ     ; OTHER_NOTATION 0∪1, FULL_STOP 0⁺1
          POSIX    ; 0.1.    ; 0Σ1Σ     ; OTHER_NOTATION 01
          POSIX    ; 0.1     ; 0Σ1      ; OTHER_NOTATION 01
          POSIX    ; .*1     ; Σ*1      ; ''
          """)
  void listsWhatElseTheWriterMayHaveMeant(
      Notation notation, String typed, String readAs, String rivals) throws UnreadableException {
    ParsedExpression reading = new ExpressionReader(BINARY, notation).read(typed);
    assertThat(PRINTER.print(reading.regex())).isEqualTo(readAs);
    assertThat(
            reading.rivals().stream()
                .map(rival -> rival.ground() + " " + PRINTER.print(rival.syntax().regex()))
                .collect(Collectors.joining(", ")))
        .isEqualTo(rivals);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          TEXTBOOK ; 0+1.     ; 0∪1       ; false
          TEXTBOOK ; 0|1      ; 0∪1       ; false
          TEXTBOOK ; {0,1}+0  ; (0∪1)∪0   ; false
          TEXTBOOK ; 0+1|0    ; 0∪1∪0     ; true
          TEXTBOOK ; [^0]+0   ; 1∪0       ; true
          TEXTBOOK ; .*0+1    ; Σ*0∪1     ; true
          POSIX    ; 01.      ; 01Σ       ; false
          """)
  void anInstructorsExpressionHasOneReadingAndMixedSignsAreNoticed(
      Notation notation, String typed, String meant, boolean mixed) throws UnreadableException {
    ExpressionReader reader = new ExpressionReader(BINARY, notation);
    ParsedExpression reading = reader.readStrictly(typed);
    assertThat(PRINTER.print(reading.regex())).isEqualTo(PRINTER.print(reader.read(meant).regex()));
    assertThat(reading.rivals()).isEmpty();
    assertThat(reading.mixed()).isEqualTo(mixed);
  }

  @Test
  void anInstructorsExpressionIsNeverRescuedByTheOtherNotation() throws UnreadableException {
    ExpressionReader posix = new ExpressionReader(BINARY, Notation.POSIX);
    assertThatThrownBy(() -> posix.readStrictly("(0")).isInstanceOf(UnreadableException.class);
    assertThat(posix.readStrictly("0+1").regex()).isEqualTo(posix.read("0⁺1").regex());
  }
}
