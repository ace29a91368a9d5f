/**
 * Reads the TeX of prompts, and writes it as MathML, as plain text, and as LaTeX that is safe.
 *
 * <p>A new command goes in TexSigns or TexParser. TexSpan, in the package for prompts, decides
 * which dollars make a formula.
 */
@NullMarked
package dev.kleene.document.tex;

import org.jspecify.annotations.NullMarked;
