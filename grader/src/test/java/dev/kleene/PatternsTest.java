package dev.kleene;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaField;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/**
 * At an accent, {@code \b} walks back to the letter that bears it. A pattern that tries it at every
 * place is therefore quadratic on a run of accents, unless it looks ahead for a letter first.
 */
class PatternsTest {
  private static final int RUN = 1_000;

  @Test
  void noPatternIsQuadraticOnAccents() throws IllegalAccessException {
    assertThat(isSlowedByAccents(Pattern.compile("\\bstart"))).isTrue();
    List<JavaField> constants =
        new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests())
                .importPackages("dev.kleene")
                .stream()
                .flatMap(type -> type.getFields().stream())
                .filter(field -> field.getRawType().isEquivalentTo(Pattern.class))
                .filter(field -> field.getModifiers().contains(JavaModifier.STATIC))
                .toList();
    List<String> slow = new ArrayList<>();
    for (JavaField constant : constants) {
      Field field = constant.reflect();
      field.setAccessible(true);
      if (isSlowedByAccents((Pattern) field.get(null))) {
        slow.add(constant.getFullName());
      }
    }
    assertThat(constants).hasSizeGreaterThan(100);
    assertThat(slow).isEmpty();
  }

  /** Against a run of a sign that no pattern knows. */
  private static boolean isSlowedByAccents(Pattern pattern) {
    return pattern.pattern().contains("\\b")
        && reads(pattern, '\u0301') > reads(pattern, '¤') + RUN * RUN / 4;
  }

  private static long reads(Pattern pattern, char repeated) {
    CountedText text = new CountedText(String.valueOf(repeated).repeat(RUN));
    Matcher matcher = pattern.matcher(text);
    matcher.results().forEach(unused -> {});
    return text.reads;
  }

  private static final class CountedText implements CharSequence {
    private final String text;
    private long reads;

    CountedText(String text) {
      this.text = text;
    }

    @Override
    public int length() {
      return text.length();
    }

    @Override
    public char charAt(int index) {
      reads++;
      return text.charAt(index);
    }

    @Override
    public CharSequence subSequence(int start, int end) {
      return text.substring(start, end);
    }

    @Override
    public String toString() {
      return text;
    }
  }
}
