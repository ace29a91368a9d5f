// The text that a form amounts to, and where in it each field's own text went.

/** @typedef {import("./field.js").Field} Field */

const PLACE =
  / (on|at the start of) line \d+| \(line \d+\)|End with a line "result = …"\./g;

export class Answer {
  text = "";

  /** @type {{field: Field, start: number, end: number}[]} */
  #places = [];

  /** @param {...(string | Field)} parts */
  add(...parts) {
    for (const part of parts) {
      const start = this.text.length;
      this.text += typeof part === "string" ? part : part.value;
      if (typeof part !== "string") {
        this.#places.push({ field: part, start, end: this.text.length });
      }
    }
    return this;
  }

  /** @param {...(string | Field)} parts */
  line(...parts) {
    return this.add(...parts, "\n");
  }

  /**
   * Drops from a message the lines of a text that the student never sees.
   * @param {string} message
   */
  reword(message) {
    const isAsTyped = this.#places.length === 1 && this.#places[0]?.field.value === this.text;
    return isAsTyped || this.#places.length === 0 ? message : message.replace(PLACE, "");
  }

  /**
   * Underlines spans of the text in the fields that they came from.
   * @param {import("./field.js").Span[]} spans the span 0 to 0 means no place in particular
   */
  underline(spans) {
    for (const field of new Set(this.#places.map((place) => place.field))) {
      const places = this.#places.filter((place) => place.field === field);
      field.underline(
        places.flatMap(({ start, end }) =>
          spans
            .filter((span) => span.end > 0 && span.start <= end && span.end >= start)
            .map((span) => ({
              start: Math.max(span.start, start) - start,
              end: Math.min(span.end, end) - start,
            })),
        ),
      );
    }
  }
}
