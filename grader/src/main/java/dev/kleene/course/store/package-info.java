/** A course's database, on SQLite or PostgreSQL. One class serves each table. Internal. */
@NullMarked
package dev.kleene.course.store;

import org.jspecify.annotations.NullMarked;
